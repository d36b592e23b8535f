"""Joints checked to form one tree, and put in order. Nothing here recurses."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from .errors import RobotError, listed, shown, unknown
from .joints import MARKS, Coupling, Joint

MAX_RATIO = 1e12


class Tree:
    def __init__(self, root: str, joints: Sequence[Joint]) -> None:
        self.root = root
        self.by_name: Mapping[str, Joint] = _by_name(joints)
        self.by_child: Mapping[str, Joint] = _by_child(joints)
        self.frames = (root, *self.by_child)
        self.downward = self._parents_first(joints)
        self.followers = self._leaders_first(joints)
        free = (joint.name for joint in joints if joint.moves and not joint.follows)
        self.free_couplings: Mapping[str, Coupling] = self.couplings(free)
        own = [joint for joint in joints if not joint.child.endswith(MARKS)]
        parents = {joint.parent for joint in own}
        self.leaves = tuple(f for f in (root, *(joint.child for joint in own)) if f not in parents)

    def path(self, frame: str) -> list[Joint]:
        """The joints from the root to `frame`."""
        if frame != self.root and frame not in self.by_child:
            raise RobotError(unknown("frame", str(frame), self.frames))
        path = []
        while frame != self.root:
            path.append(self.by_child[frame])
            frame = path[-1].parent
        return path[::-1]

    def branches(self, first: str, second: str) -> tuple[list[Joint], list[Joint]]:
        """The joints from two frames' last common ancestor to each."""
        a, b = self.path(first), self.path(second)
        shared = sum(one is other for one, other in zip(a, b, strict=False))
        return a[shared:], b[shared:]

    def couplings(self, given: Iterable[str]) -> dict[str, Coupling]:
        """Every joint that the `given` ones determine, in terms of those alone."""
        known = {name: Coupling(((name, 1.0),)) for name in given}
        for joint in self.followers:
            assert joint.follows
            leaders = joint.follows.ratios
            if joint.name in known or any(leader not in known for leader, _ in leaders):
                continue
            ratios: dict[str, float] = {}
            offset = joint.follows.offset
            for leader, ratio in leaders:
                offset += ratio * known[leader].offset
                for source, share in known[leader].ratios:
                    ratios[source] = ratios.get(source, 0.0) + ratio * share
            if max(abs(offset), *map(abs, ratios.values())) > MAX_RATIO:
                raise joint.error(f"its ratios multiply to more than {MAX_RATIO:g} (the limit)")
            known[joint.name] = Coupling(tuple(ratios.items()), offset)
        return known

    def _parents_first(self, joints: Sequence[Joint]) -> tuple[Joint, ...]:
        for joint in joints:
            if joint.parent != self.root and joint.parent not in self.by_child:
                raise joint.error(unknown("parent", joint.parent, self.frames))
        order = self._sorted(
            {
                joint.name: [self.by_child[joint.parent].name]
                if joint.parent in self.by_child
                else []
                for joint in joints
            },
            "a cycle of parents",
        )
        return tuple(order)

    def _leaders_first(self, joints: Sequence[Joint]) -> tuple[Joint, ...]:
        moving = dict.fromkeys(joint.name for joint in joints if joint.moves)
        leaders = {
            joint.name: [name for name, _ in joint.follows.ratios]
            for joint in joints
            if joint.follows
        }
        for follower, names in leaders.items():
            for name in names:
                if name not in moving:
                    problem = unknown("moving joint", name, moving)
                    raise self.by_name[follower].error(f"it follows an {problem}")
        order = self._sorted(leaders, "a cycle of joints that follow each other")
        return tuple(joint for joint in order if joint.follows)

    def _sorted(self, after: Mapping[str, list[str]], cycle: str) -> list[Joint]:
        try:
            return [self.by_name[name] for name in TopologicalSorter(after).static_order()]
        except CycleError as error:
            names = error.args[1][:-1]
            raise self.by_name[names[0]].error(f"it is in {cycle}: {listed(names)}") from None


def _by_name(joints: Sequence[Joint]) -> dict[str, Joint]:
    found: dict[str, Joint] = {}
    for joint in joints:
        if joint.name in found:
            first = found[joint.name].where
            raise joint.error(f"the name is repeated (first at {first}); rename one of them")
        found[joint.name] = joint
    return found


def _by_child(joints: Sequence[Joint]) -> dict[str, Joint]:
    found: dict[str, Joint] = {}
    for joint in joints:
        if joint.child in found:
            raise joint.error(
                f"link {shown(joint.child)} is already the child of joint "
                f"{shown(found[joint.child].name)}; a second parent would close a cycle"
            )
        found[joint.child] = joint
    return found
