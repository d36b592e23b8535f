"""What is worked out once for each shape of message, in caches of bounded size."""

from collections.abc import Callable, Sequence
from functools import cached_property
from operator import gt, lt
from struct import Struct

import numpy as np

from kin_node.core.model import Model

from .advice import plausible_range
from .joint_state_bytes import AFTER_STAMP, Fields, locate
from .pacing import Pacer
from .plans import Plan
from .tf_bytes import FEW, Values

MAX_LAYOUTS, MAX_LAYOUT_BYTES, MAX_ALIKE = 512, 2**20, 64
MAX_GROUPS, MAX_GROUPED_JOINTS = 512, 40_000
# From this size on a value counts as infinite: as an angle it has too few digits left to make
# a unit quaternion. It is where a double's first byte, less the sign, reaches 0x42.
FINITE = 2.0**33
FINITE_FIRST_BYTES = bytes([*range(0x42), *range(0x80, 0xC2)])


class Group:
    """Joints that arrive together, in the robot's order."""

    def __init__(self, model: Model, prefix: str, names: tuple[str, ...]) -> None:
        self.names = names
        self._model, self._prefix = model, prefix
        ranges = [plausible_range(model.tree.by_name[name], model) for name in names]
        self._lower, self._upper = zip(*ranges, strict=True)
        self._bounds = np.array(self._lower), np.array(self._upper)
        self.pacer = Pacer()
        self.stamp: tuple[int, ...] = (0, 0)
        self.checked_second: int | None = None

    @cached_property
    def plan(self) -> Plan:
        return Plan(self._model, self._prefix, self.names, (), solved=False)

    def implausible(self, values: Values) -> int | None:
        """The index of a value that lies far outside its joint's limits."""
        if isinstance(values, tuple) and not (
            any(map(lt, values, self._lower)) or any(map(gt, values, self._upper))
        ):
            return None
        outside = ((values < self._bounds[0]) | (values > self._bounds[1])).tobytes()
        return outside.index(1) if 1 in outside else None


class Layout:
    """Messages that are alike from the end of the stamp to the start of the positions."""

    def __init__(self, data: bytes, layouts: "Layouts") -> None:
        fields = locate(data)
        self.encoding = data[1]
        self.key = data[AFTER_STAMP : fields.count_ends_at]
        mask = bytearray(b"\xff" * fields.count_ends_at)
        for gap, end in [(2, AFTER_STAMP), *fields.padding]:
            mask[gap:end] = bytes(end - gap)
        self.mask = int.from_bytes(mask, "little")
        self.masked = int.from_bytes(data, "little") & self.mask
        self.read_stamp = Struct(fields.byte_order + "iI").unpack_from
        start, self.count = fields.positions_at, fields.position_count
        first = start + (7 if fields.byte_order == "<" else 0)
        self.first_bytes = slice(first, start + 8 * self.count, 8)
        self.name_count = len(fields.names)
        self.unknown: list[str] = []
        self.repeated: list[str] = []
        places: dict[int, int] = {}
        for place, name in enumerate(fields.names):
            number = layouts.numbers.get(name)
            if number is None:
                if name not in layouts.passive and name not in layouts.outsiders:
                    self.unknown.append(name.decode(errors="replace"))
            elif places.setdefault(number, place) != place:
                self.repeated.append(name.decode())
        mimics = {}
        for place, name in enumerate(fields.names) if layouts.outsiders else ():
            for number, ratio, offset in layouts.outsiders.get(name, ()):
                if number not in places:  # a value of its own comes first, as upstream
                    places[number], mimics[number] = place, (ratio, offset)
        order = sorted(places)
        usable = self.count == self.name_count and order
        self.group = layouts.group([layouts.names[n] for n in order]) if usable else None
        self.read_values = _reader(fields, [places[number] for number in order])
        if mimics:
            read, gears = self.read_values, np.array([mimics.get(n, (1, 0)) for n in order]).T
            self.read_values = lambda data: read(data) * gears[0] + gears[1]
        self.has_rates = fields.has_rates
        self.is_faulty = bool(self.unknown or self.repeated or not usable)


def _reader(fields: Fields, picks: list[int]) -> Callable[[bytes], Values]:
    """A function from a message to the positions at `picks`: a tuple of few, an array of many."""
    order, count, start = fields.byte_order, fields.position_count, fields.positions_at
    as_they_come = picks == list(range(count))
    if count <= FEW:
        unpack = Struct(f"{order}{start}x{count}d").unpack_from
        return unpack if as_they_come else lambda data: tuple(map(unpack(data).__getitem__, picks))
    dtype, index = np.dtype(order + "f8"), np.array(picks, dtype=np.intp)
    if as_they_come:
        return lambda data: np.frombuffer(data, dtype, count, start)
    return lambda data: np.frombuffer(data, dtype, count, start)[index]


class Layouts:
    def __init__(self, model: Model, prefix: str) -> None:
        self._model, self._prefix = model, prefix
        # A slider GUI sends every joint that the URDF leaves free. Obeying it would pull loops
        # apart, and overrule a follower of several joints.
        solved = {joint.name for joint in model.passive}
        self.passive = {
            name.encode()
            for name, coupling in model.couplings.items()
            if any(source in solved for source, _ in coupling.ratios) or len(coupling.ratios) > 1
        }
        self.names = [
            j.name for j in model.joints if j.moves and j.name.encode() not in self.passive
        ]
        self.numbers = {name.encode(): number for number, name in enumerate(self.names)}
        self.outsiders: dict[bytes, list[tuple[int, float, float]]] = {}
        for joint in model.joints:
            if joint.outside_leader and joint.name.encode() in self.numbers:
                ((leader, ratio),) = joint.outside_leader.ratios
                entry = self.numbers[joint.name.encode()], ratio, joint.outside_leader.offset
                self.outsiders.setdefault(leader.encode(), []).append(entry)
        self.heard: set[str] = set()
        self._by_length: dict[int, list[Layout]] = {}
        self._groups: dict[tuple[str, ...], Group] = {}
        self._layouts = self._bytes = self._grouped = 0

    def find(self, data: bytes) -> Layout:
        """Raises MalformedMessageError."""
        alike = self._by_length.get(len(data), ()) if data[:1] == b"\0" else ()
        for layout in alike:
            if data.startswith(layout.key, AFTER_STAMP) and data[1] == layout.encoding:
                return layout
        # Senders leave whatever was in memory in the padding, so it may differ every time.
        bits = int.from_bytes(data, "little") if alike else 0
        for layout in alike:
            if bits & layout.mask == layout.masked:
                return layout
        layout = Layout(data, self)
        if self._layouts >= MAX_LAYOUTS or self._bytes > MAX_LAYOUT_BYTES:
            self._drop_layouts()
        self._by_length[len(data)] = [layout, *self._by_length.get(len(data), [])[: MAX_ALIKE - 1]]
        self._layouts += 1
        self._bytes += len(layout.key)
        return layout

    def group(self, names: Sequence[str]) -> Group:
        key = tuple(names)
        if key not in self._groups:
            if len(self._groups) >= MAX_GROUPS or self._grouped > MAX_GROUPED_JOINTS:
                self._groups.clear()
                self._grouped = 0
                self._drop_layouts()
            self._groups[key] = Group(self._model, self._prefix, key)
            self._grouped += len(key)
            self.heard.update(key)
        return self._groups[key]

    def _drop_layouts(self) -> None:
        self._by_length.clear()
        self._layouts = self._bytes = 0
