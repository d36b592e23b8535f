"""The robot as rigid bodies: links that fixed joints hold together count as one."""

from collections.abc import Iterator

from kin_node.core import transforms as tf
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array

JOINTS_IN_A_WRIST = 3


class RigidBodies:
    """A body goes by the name of its first link."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self.of: dict[str, str] = {model.tree.root: model.tree.root}
        self.body_from_link: dict[str, Array] = {model.tree.root: tf.identity()}
        for joint in model.tree.downward:
            self.of[joint.child] = joint.child if joint.moves else self.of[joint.parent]
            pose = self.body_from_link[joint.parent] @ joint.origin
            self.body_from_link[joint.child] = tf.identity() if joint.moves else pose

    def neighbours(self) -> dict[tuple[str, str], list[Joint]]:
        """(upper body, lower body), with the joints between them.

        These are each body and its parent, and those across bodies of no length, as in a wrist.
        """
        model = self._model
        long_bodies = {
            self.of[joint.parent]
            for joint in model.joints
            if joint.moves and self._spans_a_length(joint)
        }
        ways: dict[tuple[str, str], list[Joint]] = {}
        for lower in dict.fromkeys(self.of.values()):
            upper, joints = lower, list[Joint]()
            while len(joints) < JOINTS_IN_A_WRIST and (joint := model.tree.by_child.get(upper)):
                upper, joints = self.of[joint.parent], [joint, *joints]
                ways[upper, lower] = joints
                if upper in long_bodies:
                    break
        return ways

    def _spans_a_length(self, joint: Joint) -> bool:
        """Whether the body that carries this joint holds it well away from its own."""
        offset = (self.body_from_link[joint.parent] @ joint.origin)[:3, 3]
        return tf.norm(offset) > 0.05 * self._model.size

    def joined_by_loops(self) -> Iterator[tuple[str, str]]:
        for loop in self._model.loops:
            yield self.of[loop.ends[0]], self.of[loop.ends[1]]
