"""How far a machine's loops are from closed, and the analytic Jacobian of that.

Each end of a loop carries markers: its origin, and as many of its axes as must agree. The
residual is each marker less its partner. Lengths are in units of the robot's size, so that they
weigh like angles.
"""

from functools import partial

import numpy as np

from kin_node.core.errors import at, shown
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .program import Formula, Number, Program
from .tracing import Trace

MAX_LOOP_JOINTS = 300
MARKER_COLUMNS = {"point": (3,), "axis": (3, 2), "frame": (3, 2, 0)}


class Closure:
    """`x` is `variables` divided by `scale`, with the `driven` first."""

    def __init__(self, model: Model) -> None:
        self._model = model
        joints = _joints_in_loops(model)
        used = {name for joint in joints for name, _ in model.couplings[joint.name].ratios}
        for joint in model.passive:
            if joint.name not in used:
                raise joint.error("it is passive but lies in no loop, so nothing gives its value")
        self.driven = [joint for joint in model.driven if joint.name in used]
        self.variables = [*self.driven, *model.passive]
        self.scale: Array = np.array(
            [1.0 if joint.turns else model.size for joint in self.variables]
        )
        rows, count = (
            3 * sum(len(MARKER_COLUMNS[loop.meet]) for loop in model.loops),
            len(self.scale),
        )
        self.residual = Formula(partial(self._traced, False), count, (rows,))
        # Each row is the residual's derivatives by x, and then the residual itself.
        self.linearised = Formula(partial(self._traced, True), count, (rows, count + 1))

    def _traced(self, derivatives: bool, program: Program) -> list[Number]:
        robot, scales = self._model, self.scale.tolist()
        values: dict[str, Number] = dict.fromkeys(robot.variables, 0.0)
        for joint, x, scale in zip(self.variables, program.inputs, scales, strict=True):
            values[joint.name] = x * scale
        trace = Trace(program, robot, robot.tree.downward, values)
        outputs: list[Number] = []
        for loop in robot.loops:
            branches = robot.tree.branches(*loop.ends)
            for column in MARKER_COLUMNS[loop.meet]:
                unit = 1 / robot.size if column == 3 else 1.0
                ends = [[row[column] for row in trace.pose(end)] for end in loop.ends]
                # The joints that carry both ends turn the gap, which is zero where it matters.
                first, second = (
                    trace.rates(branch, end, is_direction=column != 3)
                    for branch, end in zip(branches, ends, strict=True)
                )
                for row in range(3):
                    for joint, scale in zip(
                        self.variables, scales if derivatives else (), strict=False
                    ):
                        one, other = (
                            r[joint.name][row] if joint.name in r else 0.0 for r in (first, second)
                        )
                        outputs.append((one - other) * (unit * scale))
                    outputs.append((ends[0][row] - ends[1][row]) * unit)
        return outputs

    def widest_gap(self, x: Array) -> str:
        """Name the loop that is furthest from closed, and by how much."""
        gaps = iter(np.linalg.norm(self.residual(x).reshape(-1, 3), axis=1))
        loops = [
            (loop, [next(gaps) for _ in MARKER_COLUMNS[loop.meet]]) for loop in self._model.loops
        ]
        loop, (distance, *chords) = max(loops, key=lambda entry: max(entry[1]))
        gap = f"{distance * self._model.size * 1000:.4g} mm"
        if chords:
            gap += f" and {np.degrees(2 * np.arcsin(min(1, max(chords) / 2))):.4g} deg"
        return f"loop {shown(loop.name)} cannot close: its ends stay {gap} apart"


def _joints_in_loops(model: Model) -> list[Joint]:
    names = set()
    for loop in model.loops:
        moving = {j.name for branch in model.tree.branches(*loop.ends) for j in branch if j.moves}
        if not moving:
            raise at(loop.where, f"loop {shown(loop.name)}: no joint moves between its frames")
        names |= moving
        if len(names) > MAX_LOOP_JOINTS:
            raise at(loop.where, f"more than {MAX_LOOP_JOINTS} joints lie in loops (the limit)")
    return [joint for joint in model.joints if joint.name in names]
