"""The latest transform of each frame, as tf has them, and the pose of one frame in another."""

from . import transforms as tf
from .errors import listed, shown, unknown
from .transforms import Array


class FrameTree:
    def __init__(self) -> None:
        self._edges: dict[str, tuple[str, Array]] = {}  # by child: its parent, and its pose there

    def add(self, parent: str, child: str, parent_from_child: Array) -> None:
        self._edges[child.lstrip("/")] = parent.lstrip("/"), parent_from_child

    @property
    def frames(self) -> list[str]:
        return list(
            dict.fromkeys(
                name for child, (parent, _) in self._edges.items() for name in (parent, child)
            )
        )

    def top(self, frame: str) -> str:
        """The frame without a parent that this one hangs on."""
        return self._way_up(frame)[-1]

    def pose(self, base: str, frame: str) -> Array | None:
        """`frame` in `base`; None where nothing joins them."""
        ways = [self._way_up(base), self._way_up(frame)]
        common = next((name for name in ways[0] if name in ways[1]), None)
        if common is None:
            return None
        first, second = (
            tf.product(*(self._edges[name][1] for name in way[: way.index(common)][::-1]))
            for way in ways
        )
        return tf.inverse(first) @ second

    def what_is_missing(self, base: str, frame: str) -> str:
        """Why the two frames are not joined."""
        for name in (base, frame):
            if name not in self.frames:
                return f"tf has an {unknown('frame', name, self.frames)}".replace(
                    "an unknown", "no"
                )
        tops = listed(self.top(name) for name in (base, frame))
        return (
            f"{shown(base)} and {shown(frame)} are in separate trees, under {tops}. A moving "
            "joint is only on tf once joint_states has its value"
        )

    def _way_up(self, frame: str) -> list[str]:
        way = [frame]
        while way[-1] in self._edges and len(way) <= len(
            self._edges
        ):  # a circle must not hang this
            way.append(self._edges[way[-1]][0])
        return way
