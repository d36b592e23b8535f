"""How far a machine's loops are from closed, and the analytic Jacobian of that.

Each end of a loop carries markers: its origin, and as many of its axes as must agree. The
residual is each marker less its partner. A joint with world pose T and generator G moves a
marker m beyond it at T G T⁻¹ m. Lengths are in units of the robot's size, so that they weigh
like angles.
"""

import numpy as np

from . import transforms as tf
from .errors import at, shown
from .model import Joint
from .robot import Robot
from .transforms import Array

MAX_LOOP_JOINTS = 300
MARKER_COLUMNS = {"point": (3,), "axis": (3, 2), "frame": (3, 2, 0)}
_TURN, _SLIDE = np.zeros((2, 4, 4))
_TURN[1, 0], _TURN[0, 1], _SLIDE[2, 3] = 1, -1, 1


class Closure:
    """`x` is `variables` divided by `scale`, with the `driven` first."""

    def __init__(self, robot: Robot) -> None:
        self._robot = robot
        joints = _joints_in_loops(robot)
        used = {name for joint in joints for name, _ in robot.couplings[joint.name].ratios}
        for joint in robot.passive:
            if joint.name not in used:
                raise joint.error("it is passive but lies in no loop, so nothing gives its value")
        self.driven = [joint for joint in robot.driven if joint.name in used]
        self.variables = [*self.driven, *robot.passive]
        self.scale = self._scales(self.variables)
        self._couple(joints)
        self._lay_out(joints)

    def _scales(self, joints: list[Joint]) -> Array:
        return np.array([1.0 if joint.turns else self._robot.size for joint in joints])

    def _couple(self, joints: list[Joint]) -> None:
        """Joint values are `gearing @ x + offsets`. The last row is the ground, which stays."""
        column = {joint.name: index for index, joint in enumerate(self.variables)}
        self._gearing = np.zeros((len(joints) + 1, len(column)))
        self._offsets = np.zeros(len(joints) + 1)
        for row, (joint, scale) in enumerate(zip(joints, self._scales(joints), strict=True)):
            coupling = self._robot.couplings[joint.name]
            self._offsets[row] = coupling.offset / scale
            for name, ratio in coupling.ratios:
                self._gearing[row, column[name]] = ratio * self.scale[column[name]] / scale

    def _lay_out(self, joints: list[Joint]) -> None:
        """Fold the constants between the loops' joints, and turn each joint's axis to z."""
        robot, ground = self._robot, len(joints)
        index = {joint.name: row for row, joint in enumerate(joints)}
        parents = np.full(ground + 1, ground)
        self._generators = np.array([_TURN if j.turns else _SLIDE for j in joints] + [0 * _TURN])
        origins = tf.identity((ground + 1,))
        carried = {robot.tree.root: (ground, tf.identity())}
        for joint in robot.tree.downward:
            carrier, pose = carried[joint.parent]
            origin = joint.origin.copy()
            origin[:3, 3] /= robot.size
            carried[joint.child] = carrier, pose @ origin
            if joint.name in index:
                row, along = index[joint.name], tf.frame_along(joint.axis)
                parents[row], origins[row] = carrier, pose @ origin @ along
                carried[joint.child] = row, along.T

        # exp(qG) = 1 + G² - cos q G² + sin q G for a turn, and 1 + qG for a slide.
        first, second = self._generators, self._generators @ self._generators
        turning = np.array([joint.turns for joint in joints] + [False])[:, None, None]
        terms = [np.eye(4) + second, -second, first * turning, first * ~turning]
        self._terms = (origins[:, None] @ np.stack(terms, axis=1)).reshape(-1, 4, 16)

        # Doubling each joint's reach towards the ground places all in log(depth) products.
        self._jumps = []
        ancestors = np.eye(ground + 1)
        while (parents != ground).any():
            self._jumps.append(parents)
            ancestors = np.maximum(ancestors, ancestors[parents])
            parents = parents[parents]

        markers = [
            (*carried[loop.ends[side]], column)
            for side in (0, 1)
            for loop in robot.loops
            for column in MARKER_COLUMNS[loop.meet]
        ]
        self._pairs = len(markers) // 2
        self._carriers = np.array([carrier for carrier, _, _ in markers])
        self._markers = np.array([pose[:, column, None] for _, pose, column in markers])
        self._moved_by = ancestors[self._carriers].T[:, None, :].copy()

    def evaluate(self, x: Array) -> tuple[Array, Array, Array]:
        """The residual, and the joint poses and markers that `jacobian` needs."""
        values = self._gearing.dot(x) + self._offsets
        weights = np.ones((len(values), 1, 4))
        weights[:, 0, 1], weights[:, 0, 2], weights[:, 0, 3] = (
            np.cos(values),
            np.sin(values),
            values,
        )
        poses = (weights @ self._terms).reshape(-1, 4, 4)
        for jump in self._jumps:
            poses = poses.take(jump, 0) @ poses
        markers = (poses.take(self._carriers, 0) @ self._markers)[:, :, 0].T
        return (markers[:3, : self._pairs] - markers[:3, self._pairs :]).ravel(), poses, markers

    def jacobian(self, poses: Array, markers: Array) -> Array:
        twists = poses[:, :3] @ self._generators
        spins = twists[:, :, :3] @ poses[:, :3, :3].transpose(0, 2, 1)
        twists[:, :, :3] = spins
        twists[:, :, 3:] -= spins @ poses[:, :3, 3:]
        speeds = twists.reshape(-1, 4).dot(markers).reshape(len(poses), 3, -1) * self._moved_by
        by_joint = speeds[:, :, : self._pairs] - speeds[:, :, self._pairs :]
        result: Array = by_joint.reshape(len(poses), -1).T.dot(self._gearing)
        return result

    def widest_gap(self, x: Array) -> str:
        """Name the loop that is furthest from closed, and by how much."""
        gaps = iter(np.linalg.norm(self.evaluate(x)[0].reshape(3, -1), axis=0))
        loops = [
            (loop, [next(gaps) for _ in MARKER_COLUMNS[loop.meet]]) for loop in self._robot.loops
        ]
        loop, (distance, *chords) = max(loops, key=lambda entry: max(entry[1]))
        gap = f"{distance * self._robot.size * 1000:.4g} mm"
        if chords:
            gap += f" and {np.degrees(2 * np.arcsin(min(1, max(chords) / 2))):.4g} deg"
        return f"loop {shown(loop.name)} cannot close: its ends stay {gap} apart"


def _joints_in_loops(robot: Robot) -> list[Joint]:
    names = set()
    for loop in robot.loops:
        moving = {j.name for branch in robot.tree.branches(*loop.ends) for j in branch if j.moves}
        if not moving:
            raise at(loop.where, f"loop {shown(loop.name)}: no joint moves between its frames")
        names |= moving
        if len(names) > MAX_LOOP_JOINTS:
            raise at(loop.where, f"more than {MAX_LOOP_JOINTS} joints lie in loops (the limit)")
    return [joint for joint in robot.joints if joint.name in names]
