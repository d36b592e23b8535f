"""A handle on the tool in the browser: dragging it solves for the joints."""

import math
import re
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.inverse.all_solutions import InfiniteSolutionsError, every_solution
from kin_node.kinematics.inverse.misses import dexterity, obstacle, shortfall
from kin_node.kinematics.inverse.solver import SOLVED, solve, solver_for
from kin_node.kinematics.inverse.task import POINT, POSE, Request
from kin_node.motion.dragging import approach
from kin_node.values.quantities import Scope

NEAR_SINGULAR = 0.02  # the Jacobian's least singular value over its greatest


class Handle:
    """viser calls back on other threads, so callbacks only leave word for `asked`."""

    def __init__(self, server: Any, model: Model) -> None:
        self._model, self._frame = model, model.shown_tip
        self._can_turn = len(solver_for(model, Request(self._frame)).task.joints) >= 4
        self._solver = solver_for(model, Request(self._frame, POSE if self._can_turn else POINT))
        self._controls = server.scene.add_transform_controls(
            "/handle",
            scale=0.22 * model.size,
            line_width=3,
            depth_test=False,
            disable_rotations=not self._can_turn,
        )
        self._text = server.gui.add_text(
            "Target", "", hint="x y z, or x y z roll pitch yaw, in the units shown above"
        )
        self._buttons = server.gui.add_button_group("Go to", ("Home", "Target", "Next solution"))
        self._moved, self._clicked, self.is_held = False, "", False
        self._controls.on_update(self._note_drag)
        self._buttons.on_click(self._note_click)
        self.status = ""

    async def _note_drag(self, event: Any) -> None:
        self._moved, self.is_held = True, event.phase != "end"

    async def _note_click(self, _: object) -> None:
        self._clicked = self._buttons.value

    def remove(self) -> None:
        self._controls.remove()
        self._text.remove()
        self._buttons.remove()

    def show(self, is_shown: bool) -> None:
        self._controls.visible = is_shown

    def place(self, pose: Array) -> None:
        if not self.is_held:
            self._controls.position, self._controls.wxyz = (
                pose[:3, 3],
                np.roll(tf.to_quaternion(pose), 1),
            )

    def asked(self, q: Array, pose: Array, units: tuple[str, str]) -> Array | None:
        """New joint values, if the user asked for any. `pose` is the tool's at `q`."""
        clicked, moved, self._clicked, self._moved = self._clicked, self._moved, "", False
        if clicked == "Home":
            self.status = ""
            return self._model.rest
        if clicked:
            return (
                self._typed(q, Scope(*units, {}))
                if clicked == "Target"
                else self._next_solution(q, pose)
            )
        turn = tf.from_quaternion(np.roll(self._controls.wxyz, -1))
        return self._dragged(q, tf.trans(self._controls.position) @ turn) if moved else None

    def _typed(self, q: Array, scope: Scope) -> Array | None:
        parts = re.split(r"[\s,;]+", self._text.value.strip())
        try:
            if len(parts) not in (3, 6):
                raise RobotError("type x y z, or x y z roll pitch yaw")
            target = np.array([scope.length(part) for part in parts[:3]])
            if parts[3:]:
                target = tf.trans(target) @ tf.from_rpy([scope.angle(part) for part in parts[3:]])
            solution = solve(self._model, self._frame, target, q)
        except RobotError as error:
            self.status = f"Target: {error}"
            return None
        task = solver_for(self._model, Request(self._frame, POSE if parts[3:] else POINT)).task
        self.status = (
            self.warning_at(solution.q)
            if solution.solved
            else f"Out of reach: {shortfall(task, solution)}"
        )
        return solution.q

    def _dragged(self, q: Array, target: Array) -> Array | None:
        if not (np.abs(target) < 1e9).all():
            return None
        solution, task, angle_left = approach(self._model, self._frame, target, q)
        if not math.isfinite(solution.position_error):
            return None
        self.status = self.warning_at(solution.q)
        if solution.position_error > SOLVED:
            gap = solution.position_error * 1000
            self.status = f"Out of reach by {gap:.1f} mm; {obstacle(task, solution.q)}"
        elif angle_left > 1e-3 and self._can_turn:
            self.status = f"The tool stays {math.degrees(angle_left):.1f} deg from this orientation"
        return solution.q

    def warning_at(self, q: Array) -> str:
        """Most arms are stretched out at home, which is no fault."""
        if np.allclose(q, self._model.rest):
            return ""
        return "Near a singularity" * (dexterity(self._solver.task, q) < NEAR_SINGULAR)

    def _next_solution(self, q: Array, pose: Array) -> Array | None:
        columns = self._solver.task.columns
        try:
            solutions = every_solution(self._solver, self._solver.task.numbers_of(pose).tolist(), q)
        except InfiniteSolutionsError:
            self.status = "Infinitely many solutions reach this pose"
            return None
        if not len(solutions):
            return None
        index = (np.abs(np.sin((solutions - q)[:, columns] / 2)).sum(axis=1).argmin() + 1) % len(
            solutions
        )
        self.status = f"Solution {index + 1} of {len(solutions)}"
        result: Array = solutions[index]
        return result
