"""Moving a model's joints towards a target pose. The ROS node around this only passes messages."""

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, listed, shown
from kin_node.core.frame_tree import FrameTree
from kin_node.core.model import Model
from kin_node.core.problems import Problems
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.inverse.misses import obstacle, shortfall

from .dragging import approach


class Tracker:
    def __init__(self, model: Model, frame: str, prefix: str, problems: Problems) -> None:
        self._model, self._frame, self._prefix, self._problems = model, frame, prefix, problems
        self.q = self._goal = model.rest
        self._speeds = model.bounds.speeds
        self.note = ""  # about the last target, if that is no cause for a warning
        self._moving: set[str] = set()
        self._fixed = FrameTree()
        for joint in model.tree.downward:
            if joint.kind != "fixed" or prefix + joint.parent in self._moving:
                self._moving.add(prefix + joint.child)
            else:
                self._fixed.add(prefix + joint.parent, prefix + joint.child, joint.origin)

    @property
    def pose(self) -> Array:
        return kinematics_of(self._model).fk(self.q, self._frame)

    @property
    def goal_pose(self) -> Array:
        """Where the frame will come to rest."""
        return kinematics_of(self._model).fk(self._goal, self._frame)

    def go_on_from(self, other: "Tracker") -> None:
        """After a change of the robot. Joints that keep their name keep their value."""
        values = dict(zip(other._model.joint_names, other.q.tolist(), strict=True))
        pairs = zip(self._model.joint_names, self.q.tolist(), strict=True)
        self.q = self._goal = self._model.bounds.nearest(
            np.array([values.get(n, rest) for n, rest in pairs])
        )

    def learn(self, parent: str, child: str, pose: Array) -> None:
        """A static transform of some other node."""
        if child not in self._moving:
            self._fixed.add(parent, child, pose)

    def aim(self, frame: str, position: tuple[float, ...], quaternion: tuple[float, ...]) -> None:
        if not (np.abs([*position, *quaternion]) < 1e9).all():
            self._problems.report(
                "target not finite", "ignored a target that holds NaN or an infinite value"
            )
        elif abs(tf.norm(quaternion) - 1) > 0.1:
            self._problems.report(
                "target without orientation",
                f"ignored a target whose quaternion has length {tf.norm(quaternion):.3g}, not 1; "
                "for no turn, set w to 1",
            )
        elif (root_from_frame := self._placed(frame.lstrip("/"))) is not None:
            try:
                self._go_to(root_from_frame @ tf.trans(position) @ tf.from_quaternion(quaternion))
            except RobotError as error:
                self._problems.report("target refused", f"ignored a target: {error}")

    def _go_to(self, target: Array) -> None:
        solution, task, angle_left = approach(self._model, self._frame, target, self.q)
        if np.isfinite(solution.position_error):
            self._goal = solution.q
        if not solution.solved:
            self._problems.report(
                f"out of reach: {obstacle(task, solution.q)}",  # so that one cause hides no other
                "the target is out of reach, so the robot goes as near as it can: "
                + shortfall(task, solution),
            )
        elif angle_left > 1e-3:
            self.note = "this arm cannot take every orientation, so the position comes first"

    def advance(self, seconds: float) -> None:
        """All joints arrive together, the slowest at its velocity limit."""
        way = self._goal - self.q
        needed = float(np.max(np.abs(way) / self._speeds, initial=0))
        self.q = self._goal if needed <= seconds else self.q + way * (seconds / needed)

    def _placed(self, frame: str) -> Array | None:
        root = self._prefix + self._model.tree.root
        if (pose := self._fixed.pose(root, frame or root)) is not None:
            return pose
        top, own_top = self._fixed.top(frame), self._fixed.top(root)
        fixed = [
            name
            for name in dict.fromkeys((root, *self._fixed.frames))
            if self._fixed.top(name) == own_top
        ]
        cause = (
            "moves with the robot"
            if top in self._moving
            else f"is unknown, or not fixed to {root} on /tf_static"
        )
        self._problems.report(
            f"target in a frame that {cause}",
            f"ignored a target in the frame {shown(frame)}, which {cause}; use one of "
            f"{listed(fixed)}",
        )
        return None
