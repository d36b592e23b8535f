"""A script's other poses, which may be the tool's rather than the one that was found first."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array

from .chains import Formula, Reading
from .names import NO_TIP, NO_TOOL, TOOL, number_in
from .outputs import MOST_OUTPUTS, Output
from .terms import Term, ancestry, value_of

# tip, Ptip, PE_0, p_ee, endPos
_END = re.compile(rf"{TOOL.pattern}|^(p|pos|x|r)_?\d?_?(tip|e+f?)(?![a-z])|(?<![a-z])end")
# From one place to another, as an inverse works it out: e, pos_error, dp, delta_x
_A_WAY = re.compile(r"(?i)^(e|f|r|v|d_?(p|x|pos))$|err|diff|delta|dist|res|vec|dir|eq|cost|label")


def filled_in(reading: Reading, outputs: list[Output]) -> list[Output]:
    """Those that may be the same pose, with numbers put in for its lengths afterwards."""
    if not reading.parameters:
        return []
    later = [o for o in _whole(outputs) if o.age > reading.output.age]
    return [o for o in later if len(o.inputs("symbol")) == len(reading.joints)][:MOST_OUTPUTS]


def further_out(
    reading: Reading, outputs: list[Output], values: Mapping[str, float]
) -> Iterator[Output]:
    """Other frames on the last link: what was found may be that link's centre of mass."""
    own = reading.output
    symbols, parts = own.inputs("symbol"), set(ancestry(own.position))
    rivals = [o for o in _whole(outputs) if o.name and o.inputs("symbol") == symbols]
    rivals = [o for o in rivals if not _is_among(o, parts)]
    return (o for o in rivals[-MOST_OUTPUTS:] if _lies_beyond(o, reading, values))


def tool_points(
    reading: Reading, outputs: list[Output], values: Mapping[str, float]
) -> Iterator[Output]:
    """As in `tip = T02 * [l2; 0; 0; 1]`, where the last frame lies in the last joint.

    A point is the tool by its name, or as the only one that gives a short arm's last joint a use.
    """
    named = (o for o in outputs if o.name and not o.is_oriented)
    points = [o for o in _places(reading, named) if _lies_beyond(o, reading, values)]
    is_short = len(reading.joints) <= 4 and reading.ends_on_its_last_axis
    for point in points:
        if _END.search(point.name) or (is_short and len({o.name for o in points}) == 1):
            yield reading.output.moved_to(point)._replace(name=point.name, line=point.line)


def left_beyond(
    reading: Reading, outputs: Iterable[Output], values: Mapping[str, float]
) -> Output | None:
    """A frame or a point, in any unit, that the file works out past the pose that is read."""
    places = _places(reading, outputs) if reading.output.is_oriented else []
    found = ((place, _shift_to(place, reading, values, is_any=True)) for place in places)
    shifts = [(place, shift) for place, shift in found if shift is not None]

    def draws_an_axis(shift: Array) -> bool:
        """Of the tool's frame, so that two others are as long and at right angles to it."""
        products = ((shift @ other, other @ other) for _, other in shifts)
        return sum(np.allclose(pair, (0, float(shift @ shift))) for pair in products) > 1

    beyond = (
        o for o, shift in shifts if _leads_out(shift, o, reading) and not draws_an_axis(shift)
    )
    return next(beyond, None)


def on_a_base(
    reading: Reading, outputs: Iterable[Output], values: Mapping[str, float]
) -> Output | None:
    """The reading's pose or position as another fixed frame has it, such as the world's."""
    placed = (o for o in outputs if o.is_oriented or (o.name and not _A_WAY.search(o.name)))
    if not (reading.output.is_oriented and (rivals := _places(reading, placed))):
        return None
    x = _trial_values(reading)
    own = Formula(reading.output, values).poses(reading.joints, x)
    for rival in rivals:
        joints = _joints_in(rival, reading)
        poses = Formula(rival, values).poses(joints, x[:, : len(joints)])
        if not rival.is_oriented and _shift_to(rival, reading, values, True) is not None:
            continue  # a point above a planar arm's tool moves with that too
        poses[:, :3, :3] = (poses if rival.is_oriented else own)[:, :3, :3]
        bases = poses @ tf.inverse(own)
        if np.allclose(bases, bases[0]) and not np.allclose(bases[0], tf.identity()):
            return rival
    return None


def without_factors(places: list[Output], results: list[Output]) -> list[Output]:
    """A product of exponentials may lie anywhere, before the home pose is multiplied onto it."""
    parts = set(ancestry(cell for o in results if o.is_oriented for cell in o.position))
    return [o for o in places if _END.search(o.name) or not (o.is_oriented and _is_among(o, parts))]


def _places(reading: Reading, outputs: Iterable[Output]) -> list[Output]:
    """The latest of those that have as many joints, and are not called something else."""
    own = reading.output  # which may have been moved to where the function's result is
    fitting = {
        tuple(map(id, o.position)): o
        for o in outputs
        if (_joints_in(o, reading) and not o.inputs("unknown"))
        and (o.name, o.line) != (own.name, own.line)
        and value_of(o.position[2]) != 1  # as the x, y and 1 of a pose in the plane have it
        and (o.position[2] != 0 or o.position[0] is not own.position[0])  # the view from above
        and not (NO_TOOL.search(o.name) or NO_TIP.search(o.name))
    }
    return list(fitting.values())[::-1][: 2 * MOST_OUTPUTS]


def _joints_in(output: Output, reading: Reading) -> list[Term]:
    """The reading's own, or else those that a script passes for them.

    A point on the last axis does not depend on the last joint.
    """
    needed = max(len(reading.joints) - 1, 2)
    if set(reading.joints[:needed]) <= set(output.inputs("symbol")):
        return reading.joints
    joints = sorted(output.joint_symbols, key=lambda joint: number_in(joint.name))
    return joints * (needed <= len(joints) <= len(reading.joints))


def moving_apart(
    reading: Reading, outputs: list[Output], values: Mapping[str, float]
) -> list[Output]:
    """The poses that have the same joints, and are no frames on the same last link."""
    symbols = reading.output.inputs("symbol") if reading.output.is_oriented else None
    others = [o for o in _whole(outputs) if o.inputs("symbol") == symbols][-MOST_OUTPUTS:]
    poses = (o for o in others if Formula(o, values).is_rigid())
    return [pose for pose in poses if _shift_to(pose, reading, values, True) is None]


def is_another_finger(rival: Output, reading: Reading, values: Mapping[str, float]) -> bool:
    """Whether one of those parts from the reading's pose only where the last joint moves."""
    if _is_among(rival, set(ancestry(reading.output.position))):  # the arm without its base
        return False
    return _shift_to(rival, reading, values, True, held=reading.arm_order[-1:]) is not None


def is_a_near_twin(rival: Output, reading: Reading, values: Mapping[str, float]) -> bool:
    """Whether one of those stays within a few per cent of the reading's pose, wherever that is."""
    x = _trial_values(reading)
    poses = (Formula(o, values).poses(reading.joints, x) for o in (reading.output, rival))
    distance, angle = np.max(tf.separation(*poses), axis=1)
    return bool(1e-4 < max(distance / reading.chain.reach, angle) < 0.1)


def _trial_values(reading: Reading) -> Array:
    """Joint values at which to compare poses, a row for each; the same at every call."""
    return np.random.default_rng(2).uniform(-3, 3, (8, len(reading.joints)))


def _lies_beyond(rival: Output, reading: Reading, values: Mapping[str, float]) -> bool:
    shift = _shift_to(rival, reading, values, False) if reading.output.is_oriented else None
    return shift is not None and _leads_out(shift, rival, reading)


def _shift_to(
    rival: Output,
    reading: Reading,
    values: Mapping[str, float],
    is_any: bool,
    held: Sequence[int] = (),
) -> Array | None:
    """In the frame of the reading's pose, if the two move as one body but for the `held` joints.

    With `is_any` the rival may also be turned against that pose, or be in another unit.
    """
    joints = _joints_in(rival, reading)
    x = _trial_values(reading)
    x[:, list(held)] = 0.4
    one = Formula(reading.output, values).poses(reading.joints, x)[:, :3]
    other = Formula(rival, values).poses(joints, x[:, : len(joints)])[:, :3]
    if not is_any and rival.is_oriented and not np.allclose(one[..., :3], other[..., :3]):
        return None
    places = (other[..., 3] * scale for scale in ((1, 1e-3, 1e3) if is_any else (1,)))
    shifts = (np.einsum("nji,nj->ni", one[..., :3], place - one[..., 3]) for place in places)
    return next((shift[0] for shift in shifts if np.allclose(shift, shift[0])), None)


def _leads_out(shift: Array, rival: Output, reading: Reading) -> bool:
    """Along a SCARA's axes no point sweeps more than another, so the code has to show the way."""
    chain = reading.chain
    own, other = (chain.sweep(tf.apply(chain.home, way)) for way in (np.zeros(3), shift))
    if not math.isclose(own, other, rel_tol=1e-6):
        return other > own
    goes_on = _is_among(reading.output, set(ancestry(rival.position))) or bool(
        _END.search(rival.name)
    )
    return goes_on and tf.norm(shift) > 1e-6 * chain.reach


def _is_among(output: Output, parts: set[Term]) -> bool:
    """Whether its position is one of the steps of another's."""
    return all(cell in parts for cell in output.position if type(cell) is Term)


def _whole(outputs: list[Output]) -> list[Output]:
    return [output for output in outputs if output.is_oriented and not output.inputs("unknown")]
