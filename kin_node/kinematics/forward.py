"""Poses and Jacobians. Each is compiled on first use, once for one row and once for many."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from kin_node.core.errors import RobotError, listed
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .loops import solver_of
from .program import Formula, Number, Program
from .tracing import Trace

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


def kinematics_of(model: Model) -> Kinematics:
    return model.derived(Kinematics)


class Kinematics:
    """The formulas take the model's `variables`; the methods take q and solve the loops."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._formulas: dict[tuple[str, str], Formula] = {}

    def fk(self, q: ArrayLike, frame: str) -> Array:
        return self.pose_formula(frame)(self.variables(q))

    def frames(self, q: ArrayLike) -> dict[str, Array]:
        return self.place(self.variables(q))

    def place(self, variables: Array) -> dict[str, Array]:
        poses = np.moveaxis(self._every_pose(variables), -3, 0)
        return dict(zip(self._model.tree.frames, poses, strict=True))

    def jacobian(self, q: ArrayLike, frame: str) -> Array:
        variables = self.variables(q)
        whole = self.jacobian_formula(frame)(variables)
        return whole @ solver_of(self._model).rates(variables) if self._model.loops else whole

    def pose_formula(self, frame: str) -> Formula:
        return self._formula("pose", frame, self._pose, (4, 4))

    def jacobian_formula(self, frame: str) -> Formula:
        return self._formula("jacobian", frame, self._jacobian, (6, len(self._model.variables)))

    def _formula(
        self,
        what: str,
        frame: str,
        trace: Callable[[str, Program], list[Number]],
        shape: tuple[int, int],
    ) -> Formula:
        if (what, frame) not in self._formulas:
            count = len(self._model.variables)
            self._formulas[what, frame] = Formula(partial(trace, frame), count, shape)
        return self._formulas[what, frame]

    def _trace(self, frame: str | None, program: Program) -> Trace:
        model = self._model
        joints = model.tree.downward if frame is None else model.tree.path(frame)
        return Trace(
            program, model, joints, dict(zip(model.variables, program.inputs, strict=True))
        )

    def _pose(self, frame: str, program: Program) -> list[Number]:
        return self._trace(frame, program).entries(frame)

    def _jacobian(self, frame: str, program: Program) -> list[Number]:
        trace = self._trace(frame, program)
        rates = trace.rates(self._model.tree.path(frame), [row[3] for row in trace.pose(frame)])
        return [
            rates[name][row] if name in rates else 0.0
            for row in range(6)
            for name in self._model.variables
        ]

    @cached_property
    def _every_pose(self) -> Formula:
        frames = self._model.tree.frames

        def outputs(program: Program) -> list[Number]:
            trace = self._trace(None, program)
            return [entry for frame in frames for entry in trace.entries(frame)]

        return Formula(outputs, len(self._model.variables), (len(frames), 4, 4))

    def variables(self, q: ArrayLike) -> Array:
        model, values = self._model, checked_values(self._model, q)
        if not model.loops:
            return values
        shape = values.shape[:-1]
        rows = solver_of(model).solve_rows(values.reshape(math.prod(shape), len(model.driven)))
        return rows.reshape(*shape, len(model.variables))

    def joint_values(self, q: ArrayLike) -> dict[str, float]:
        """Of every moving joint by name, followers and passive ones too, for one `q`."""
        return self._model.joint_values(self.variables(q))


def checked_values(model: Model, q: ArrayLike) -> Array:
    try:
        values = np.atleast_1d(np.asarray(q, dtype=float))
    except (TypeError, ValueError, OverflowError):
        raise RobotError("joint values must be numbers, in an array of shape (..., n)") from None
    if values.shape[-1] != len(model.driven):
        raise RobotError(
            f"{model.name} takes {len(model.driven)} joint values "
            f"({listed(model.joint_names)}), not {values.shape[-1]}"
        )
    if not np.isfinite(values).all():
        joint = model.driven[np.argwhere(~np.isfinite(values))[0, -1]]
        raise RobotError(f"the value of joint {joint.name!r} is not a finite number")
    return values
