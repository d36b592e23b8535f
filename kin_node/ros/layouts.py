"""What is worked out once for each shape of message, in caches of bounded size."""

from collections.abc import Sequence
from struct import Struct

import numpy as np

from ..core.robot import Robot
from .advice import plausible_range
from .joint_state_bytes import AFTER_STAMP, locate
from .pacing import Pacer
from .plans import Plan

MAX_LAYOUTS, MAX_LAYOUT_BYTES, MAX_ALIKE = 512, 2**20, 64
MAX_GROUPS, MAX_GROUPED_JOINTS = 512, 40_000
FINITE = 1e100  # beyond this, arithmetic on a value could overflow


class Group:
    """Joints that arrive together, in the robot's order."""

    def __init__(self, robot: Robot, prefix: str, names: tuple[str, ...]) -> None:
        self.names = names
        self.plan = Plan(robot, prefix, names, (), solved=False)
        ranges = [plausible_range(robot.tree.by_name[name], robot) for name in names]
        self.lower, self.upper = np.clip(ranges, -FINITE, FINITE).T.copy()
        self.pacer = Pacer()
        self.stamp: tuple[int, ...] = (0, 0)
        self.checked_second: int | None = None


class Layout:
    """Messages that are alike from the end of the stamp to the start of the positions."""

    def __init__(self, data: bytes, layouts: "Layouts") -> None:
        fields = locate(data)
        self.encoding = data[1]
        self.key = data[AFTER_STAMP : fields.count_ends_at]
        self.read_stamp = Struct(fields.byte_order + "iI").unpack_from
        self.dtype = np.dtype(fields.byte_order + "f8")
        self.start, self.count = fields.positions_at, fields.position_count
        self.name_count = len(fields.names)
        self.unknown: list[str] = []
        self.repeated: list[str] = []
        places: dict[int, int] = {}
        for place, name in enumerate(fields.names):
            number = layouts.numbers.get(name)
            if number is None:
                if name not in layouts.passive:
                    self.unknown.append(name.decode(errors="replace"))
            elif places.setdefault(number, place) != place:
                self.repeated.append(name.decode())
        order = sorted(places)
        usable = self.count == self.name_count and order
        self.group = layouts.group([layouts.names[n] for n in order]) if usable else None
        picks = [places[number] for number in order]
        self.picks = None if picks == list(range(self.count)) else np.array(picks, dtype=np.intp)
        self.is_faulty = bool(self.unknown or self.repeated or not usable)


class Layouts:
    def __init__(self, robot: Robot, prefix: str) -> None:
        self._robot, self._prefix = robot, prefix
        # A slider GUI sends the passive joints too; obeying it would pull the loops apart.
        solved = {joint.name for joint in robot.passive}
        self.passive = {
            name.encode()
            for name, coupling in robot.couplings.items()
            if any(source in solved for source, _ in coupling.ratios)
        }
        self.names = [
            j.name for j in robot.joints if j.moves and j.name.encode() not in self.passive
        ]
        self.numbers = {name.encode(): number for number, name in enumerate(self.names)}
        self.heard: set[str] = set()
        self._by_length: dict[int, list[Layout]] = {}
        self._groups: dict[tuple[str, ...], Group] = {}
        self._layouts = self._bytes = self._grouped = 0

    def find(self, data: bytes) -> Layout:
        """Raises MalformedMessageError."""
        for layout in self._by_length.get(len(data), ()):
            if (
                data.startswith(layout.key, AFTER_STAMP)
                and data[1] == layout.encoding
                and not data[0]
            ):
                return layout
        layout = Layout(data, self)
        if self._layouts >= MAX_LAYOUTS or self._bytes > MAX_LAYOUT_BYTES:
            self._drop_layouts()
        alike = self._by_length.setdefault(len(data), [])
        alike[:] = [layout, *alike[: MAX_ALIKE - 1]]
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
            self._groups[key] = Group(self._robot, self._prefix, key)
            self._grouped += len(key)
            self.heard.update(key)
        return self._groups[key]

    def _drop_layouts(self) -> None:
        self._by_length.clear()
        self._layouts = self._bytes = 0
