"""The robot as rigid bodies: links that fixed joints hold together count as one."""

from collections.abc import Iterator, Mapping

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

    def above(self, body: str) -> tuple[str, Joint] | None:
        joint = self._model.tree.by_child.get(body)
        return (self.of[joint.parent], joint) if joint else None

    def ways_up(
        self, body: str, has_length: Mapping[str, bool]
    ) -> Iterator[tuple[str, list[Joint]]]:
        """Its parent, and those beyond it across bodies of no length, as in a wrist."""
        joints: list[Joint] = []
        while len(joints) < JOINTS_IN_A_WRIST and (step := self.above(body)):
            body, joints = step[0], [step[1], *joints]
            yield body, joints
            if has_length.get(body):
                return

    def joined_by_loops(self) -> Iterator[tuple[str, str]]:
        for loop in self._model.loops:
            yield self.of[loop.ends[0]], self.of[loop.ends[1]]
