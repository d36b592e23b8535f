"""Which frame is the tool. Python and every command ask here.

It is tool0; else the frame whose name says so; else the one end of a plain chain. A finger or a jaw
is never the tool, and where two arms or two names compete, the user must say.
"""

import re
from dataclasses import dataclass

from .errors import shown
from .joints import TOOL
from .tree import Tree

# Each is matched against a name's words: "pandaHand_tcp" is "panda hand tcp". Surest first.
_TOOL_WORDS = (
    re.compile(r"\b(tcp|tool 0|tool (center|centre) point)\b"),
    re.compile(r"\b(end ?effector|effector|eef|ee|grasp(ing|target)?|gripper frame|tool ?tip)\b"),
    re.compile(r"\btool\b"),
    re.compile(r"\bflange\b"),
)
_HAND = re.compile(r"\b(hand|gripper|palm|wrist|tip|foot|sole)\b")
_FINGER = re.compile(r"finger|thumb|knuckle|\b(jaws?|claws?|index|pinky)\b")
_GRIPPING = re.compile(r"\bgrip(?!.*\b(roll|pitch|yaw|rot\w*|wrist)\b)")  # "gripper", as a joint
_SENSOR = re.compile(r"camera|optical|sensor|lidar|laser|\b(cam|imu|rgbd?|depth)\b")


@dataclass(frozen=True)
class ToolChoice:
    likely: tuple[str, ...]  # the best first; never empty
    is_sure: bool  # whether the first may be used without asking
    warning: str = ""


def choose_tool(tree: Tree) -> ToolChoice:
    if TOOL in tree.frames:
        return ToolChoice((TOOL,), True)
    frames = _Frames(tree)
    end = frames.only_end()
    is_plain_end = end is not None and end not in frames.fingers and not _is(_SENSOR, end)
    named = frames.named_as_tools()
    if end is not None and is_plain_end:  # a flange that the chain goes on from is not its tool
        passed = {joint.parent for joint in tree.path(end)}
        named = [frame for frame in named if frame not in passed]
    likely = list(dict.fromkeys([*named, *frames.ends_of_limbs(), *tree.leaves]))
    if end is None:
        return ToolChoice(tuple(likely), frames.has_winner(named))
    if not frames.has_winner(named) and end not in frames.fingers:
        likely = list(dict.fromkeys([end, *likely]))
    warning = ""
    if likely[0] != end:
        what = "a part of the gripper that moves" if end in frames.fingers else "its last link"
        warning = f"the tool is taken to be {shown(likely[0])}, and not {shown(end)}, {what}"
    return ToolChoice(tuple(likely), True, warning)


def gripper_joints(tree: Tree) -> list[str]:
    """The moving joints of fingers and jaws."""
    fingers = _Frames(tree).fingers
    return [joint.name for joint in tree.by_name.values() if joint.moves and joint.child in fingers]


def _is(pattern: re.Pattern[str], name: str) -> bool:
    words = re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+", name)
    return bool(pattern.search(" ".join(words).lower()))


class _Frames:
    """A body is a set of frames that are fixed to each other, and goes by its first frame."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._body, self._depth = {tree.root: tree.root}, {tree.root: 0}
        for joint in tree.downward:
            self._body[joint.child] = joint.child if joint.moves else self._body[joint.parent]
            self._depth[joint.child] = self._depth[joint.parent] + joint.moves
        self._moving = [joint for joint in tree.downward if joint.moves]
        self._carrying = {self._body[joint.parent] for joint in self._moving}
        self.fingers = self._fingers()

    def only_end(self) -> str | None:
        """The one leaf that no joint lies beyond. A camera on the base does not count."""
        ends = [leaf for leaf in self._tree.leaves if self._body[leaf] not in self._carrying]
        return ends[0] if len(ends) == 1 else None

    def named_as_tools(self) -> list[str]:
        frames = [f for f in self._tree.frames if self._depth[f] and f not in self.fingers]
        named = [f for f in frames if self._rank(f)[0] < len(_TOOL_WORDS) and not _is(_SENSOR, f)]
        return sorted(named, key=self._rank)

    def has_winner(self, named: list[str]) -> bool:
        """Whether they lie on one arm, and the first is better than the second."""
        if len(named) < 2:
            return bool(named)
        farthest = max(named, key=self._depth.__getitem__)
        arm = {self._body[joint.child] for joint in self._tree.path(farthest)}
        is_one_arm = all(self._body[frame] in arm for frame in named)
        return is_one_arm and self._rank(named[0]) < self._rank(named[1])

    def ends_of_limbs(self) -> list[str]:
        """Palms, and the leaves where a limb ends: hands first, and sensors last."""
        arms = [joint for joint in self._moving if joint.child not in self.fingers]
        carrying = {self._body[joint.parent] for joint in arms}
        palms = [joint.parent for joint in self._moving if joint.child in self.fingers]
        ends = [
            frame
            for frame in (*palms, *self._tree.leaves)
            if frame not in self.fingers and self._body[frame] not in carrying
        ]
        return sorted(
            ends,
            key=lambda f: (_is(_SENSOR, f), not (f in palms or _is(_HAND, f)), -self._depth[f]),
        )

    def _rank(self, frame: str) -> tuple[int, int, bool]:
        tiers = (tier for tier, words in enumerate(_TOOL_WORDS) if _is(words, frame))
        return next(tiers, len(_TOOL_WORDS)), -self._depth[frame], frame not in self._tree.leaves

    def _fingers(self) -> set[str]:
        """The frames of fingers and jaws. A robot that is all finger has none."""
        tree, fingers, on_arm = self._tree, set[str](), set[str]()
        pairs = self._paired_jaws()
        for joint in tree.downward:
            is_finger = _is(_FINGER, joint.child) and not _is(_TOOL_WORDS[1], joint.child)
            if joint.moves:
                is_finger |= _is(_FINGER, joint.name) or _is(_GRIPPING, joint.name)
                is_finger |= joint.name in pairs
            else:  # a fixed "fingers_link" may only carry the tool's frame
                is_finger &= joint.child in tree.leaves and self._rank(joint.child)[0] > 1
            if joint.parent in fingers or (is_finger and joint.parent in on_arm):
                fingers.add(joint.child)
            elif joint.parent in on_arm or (joint.moves and not is_finger):
                on_arm.add(joint.child)
        return fingers

    def _paired_jaws(self) -> set[str]:
        """Whatever their names: two joints on one body, of which one mimics the other."""
        pairs = set()
        for joint in self._tree.followers:
            assert joint.follows
            leader = self._tree.by_name[joint.follows.ratios[0][0]]
            are_siblings = self._body[leader.parent] == self._body[joint.parent]
            are_last = not {joint.child, leader.child} & self._carrying
            if are_siblings and are_last:
                pairs |= {joint.name, leader.name}
        return pairs
