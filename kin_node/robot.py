"""The public face of a robot."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from kin_node.core import transforms as tf
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.inverse.all_solutions import solve_all
from kin_node.kinematics.inverse.solver import Solution, solve

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from kin_node.motion.timing import Trajectory

_Compiled = dict[str | None, Callable[[Any], Array]]
_UNLISTED = ("ranges", "tip", "size", "joints")  # undocumented, but scripts may use them


@dataclass(frozen=True, eq=False, repr=False)
class Robot:
    """A machine, from `kin_node.load`. Values are SI, and leading axes broadcast.

    A `frame` is one of `frame_names`, or the joint that moves it. The default is the tool: tool0,
    or the frame that a URDF without tool0 evidently means.
    """

    _model: Model
    # Code for one row of joint values, which refuses anything else. A call tries it first.
    _poses: _Compiled = field(default_factory=dict)
    _jacobians: _Compiled = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Robot {self.name!r}: {len(self._model.driven)} joints>"

    def __dir__(self) -> list[str]:
        return [name for name in object.__dir__(self) if name not in _UNLISTED]

    def __reduce__(self) -> tuple[type[Robot], tuple[Model]]:
        return Robot, (self._model,)

    @property
    def name(self) -> str:
        return self._model.name

    @property
    def joint_names(self) -> list[str]:
        """The independent moving joints, in the order of `q`."""
        return self._model.joint_names

    @property
    def frame_names(self) -> list[str]:
        return list(self._model.tree.frames)

    @property
    def home(self) -> Array:
        """The joints' `home` values, shape (n,)."""
        return self._model.home

    @property
    def limits(self) -> Array:
        """Lower and upper limits, shape (n, 2), narrowed by followers'; infinite where none."""
        return self._model.limits

    def fk(self, q: ArrayLike, frame: str | None = None, relative_to: str | None = None) -> Array:
        """The pose of `frame` in the root frame, or in another: q (..., n) gives (..., 4, 4)."""
        if relative_to is None:
            try:
                return self._poses[frame](q)
            except (KeyError, TypeError, ValueError, OverflowError):
                pass
        kinematics = kinematics_of(self._model)
        formula, variables = kinematics.pose_formula(self._frame(frame)), kinematics.variables(q)
        if relative_to is not None:
            root_from_other = kinematics.pose_formula(self._frame(relative_to))(variables)
            return tf.inverse(root_from_other) @ formula(variables)
        if variables.ndim == 1 and not self._model.loops:
            self._poses[frame] = formula.one
        return formula(variables)

    def frames(self, q: ArrayLike) -> dict[str, Array]:
        """The pose of every frame, by name."""
        return kinematics_of(self._model).frames(q)

    def jacobian(self, q: ArrayLike, frame: str | None = None) -> Array:
        """(..., 6, n): the velocity of the frame's origin, then its angular velocity.

        Both are along the root's axes, for a unit rate of each joint.
        """
        try:
            return self._jacobians[frame](q)
        except (KeyError, TypeError, ValueError, OverflowError):
            pass
        kinematics, name = kinematics_of(self._model), self._frame(frame)
        result = kinematics.jacobian(q, name)
        if result.ndim == 2 and not self._model.loops:
            self._jacobians[frame] = kinematics.jacobian_formula(name).one
        return result

    def ik(
        self,
        target: ArrayLike,
        q0: ArrayLike | None = None,
        frame: str | None = None,
        *,
        direction: ArrayLike | None = None,
        hold: Sequence[str] = (),
        relative_to: str | None = None,
    ) -> Solution:
        """Joint values that put `frame` at a pose (..., 4, 4) or a position (..., 3).

        The result has `q`, `solved`, `position_error` and `angle_error`. Solved means within the
        limits, 1e-6 m and 1e-6 rad; otherwise `q` is the nearest found. With `q0` the solution is
        a nearby one, and joints that do not move the frame stay there.

        With a position, `direction` (..., 3) is where the frame's z points, at any spin about it.
        The joints in `hold` stay at `q0`, or at home. `relative_to` is the target's frame.
        """
        model = self._model
        base = None if relative_to is None else model.frame_called(relative_to)
        held = model.driven_called(hold) if len(hold) else ()
        return solve(model, self._frame(frame), target, q0, direction, held, base)

    def ik_all(self, target: ArrayLike, frame: str | None = None) -> Array:
        """(k, n): the distinct solutions within the limits, the nearest to home first.

        An arm with a spherical wrist, with three parallel axes, or a SCARA is solved in closed
        form. Others are searched, which may miss one. Raises RobotError where there are infinitely
        many.
        """
        return solve_all(self._model, self._frame(frame), target)

    def move(
        self,
        waypoints: ArrayLike,
        line: bool = False,
        speed: float | None = None,
        smooth: bool = False,
        rate: float = 100,
    ) -> Trajectory:
        """The quickest way through joint values (k, n) or poses of the tool (k, 4, 4).

        The result has `t`, `q`, `velocity` and `acceleration`, sampled at `rate` Hz. It starts at
        the first waypoint, goes straight in joint space, and stops at each. With `line` the tool
        goes straight, `speed` caps the tool's in m/s, and `smooth` passes without stopping.
        A joint without limits for them gets 1 rad/s or m/s, and half a second to reach its speed.
        """
        from kin_node.motion.planning import checked_waypoints, plan

        return plan(
            self._model,
            self._frame(None),
            checked_waypoints(self._model, waypoints),
            line,
            speed,
            smooth,
            rate,
        )

    def _frame(self, name: str | None) -> str:
        if name is not None:
            return self._model.frame_called(name)
        if self._model.tool.warning:
            warnings.warn(f"{self._model.tool.warning}; `frame` names another", stacklevel=3)
        return self._model.tip

    @property
    def ranges(self) -> Array:
        return self._model.ranges

    @property
    def tip(self) -> str:
        return self._model.tip

    @property
    def size(self) -> float:
        return self._model.size

    @property
    def joints(self) -> tuple[Joint, ...]:
        return self._model.joints
