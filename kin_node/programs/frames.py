"""Where on its axis each joint lies.

The tool's poses cannot show that: a SCARA's arm could leave its column at any height. The frames
that the code works out on the way to the tool do show it.
"""

import numpy as np

from kin_node.core.transforms import Array

from .chains import Formula, Reading
from .outputs import Output, outputs_in
from .runs import Run
from .terms import Term

_MOST_FRAMES = 60


def joint_origins(reading: Reading, run: Run) -> dict[int, Array]:
    """By joint, with all at zero. A last slide lies at the tool, unless the code says otherwise."""
    order = reading.arm_order
    frames = [*_worked_out_with(reading.output, run), *run.returned]
    places = _places([reading.joints[joint] for joint in order], reading, frames)
    places[len(order)].append(reading.chain.home[:3, 3])
    origins = {}
    for count, joint in enumerate(order[1:], 1):
        direction, point = reading.chain.screws[reading.first_screws[joint]]
        # Standard DH puts the frame before a joint on its axis, and most others the one after it.
        for place in (*places[count][::-1], *places[count + 1][:1]):
            gap = 0 if point is None else np.linalg.norm(np.cross(place - point, direction))
            if gap <= 1e-9 * reading.chain.reach:
                origins[joint] = place
                break
    return origins


def _worked_out_with(tool: Output, run: Run) -> list[Output]:
    """The poses of about the same time, as a long script may go through the arm many times."""
    ages = [max(getattr(cell, "serial", 0) for cell in pose.flat) for pose in run.notes.poses]
    nearest = np.argsort(np.abs(np.subtract(ages, tool.age)), kind="stable")[:_MOST_FRAMES]
    return [o for index in sorted(nearest) for o in outputs_in(run.notes.poses[index], "", 0)]


def _places(joints: list[Term], reading: Reading, frames: list[Output]) -> list[list[Array]]:
    """The origins of those that move with none of the joints, with the first, with two, ..."""
    places: list[list[Array]] = [[] for _ in range(len(joints) + 1)]
    for frame in (frame for frame in frames if frame.is_oriented):
        moved_by = {*frame.inputs("symbol"), *frame.inputs("unknown")} - reading.parameters.keys()
        if moved_by and moved_by == set(joints[: len(moved_by)]):
            pose = Formula(frame, reading.values).poses(joints, np.zeros((1, len(joints))))
            places[len(moved_by)].append(pose[0, :3, 3])
    return places
