"""Ways through joint space: a cubic between each two knots, with no time yet."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kin_node.core.transforms import Array


@dataclass(frozen=True)
class Path:
    s: Array  # (k,), rising: how far along each knot is
    q: Array  # (k, n)
    slopes: Array  # (k, n): dq/ds

    @classmethod
    def straight(cls, start: Array, end: Array) -> Path:
        return cls(np.array([0.0, 1.0]), np.array([start, end]), np.array([end - start] * 2))

    @classmethod
    def through(cls, s: Array, q: Array) -> Path:
        """The spline of continuous curvature, with a parabola at each end. It needs three knots."""
        h = np.diff(s)
        chords = np.diff(q, axis=0) / h[:, None]
        below, above = [0.0, *h[1:].tolist(), 1.0], [1.0, *h[:-1].tolist()]
        middle = [1.0, *(2 * (h[:-1] + h[1:])).tolist(), 1.0]
        right = np.vstack(
            (
                2 * chords[0],
                3 * (h[1:, None] * chords[:-1] + h[:-1, None] * chords[1:]),
                2 * chords[-1],
            )
        )
        for i in range(1, len(s)):  # Thomas's algorithm
            share = below[i] / middle[i - 1]
            middle[i] -= share * above[i - 1]
            right[i] -= share * right[i - 1]
        right[-1] /= middle[-1]
        for i in reversed(range(len(s) - 1)):
            right[i] = (right[i] - above[i] * right[i + 1]) / middle[i]
        return cls(s, q, right)

    @classmethod
    def without_overshoot(cls, s: Array, q: Array) -> Path:
        """Each joint keeps between its values at the knots, and so within its limits (PCHIP)."""
        h = np.diff(s)[:, None]
        chords = np.diff(q, axis=0) / h
        first, second = 2 * h[1:] + h[:-1], h[1:] + 2 * h[:-1]
        product = chords[:-1] * chords[1:]
        divisor = np.where(product > 0, first * chords[1:] + second * chords[:-1], np.inf)
        return cls(s, q, np.vstack((chords[0], (first + second) * product / divisor, chords[-1])))

    def at(self, s: Array, side: str = "right") -> tuple[Array, Array, Array]:
        """q and its two derivatives. At a knot, `side` says of which piece."""
        piece = (np.searchsorted(self.s, s, "left" if side == "left" else "right") - 1).clip(
            0, len(self.s) - 2
        )
        h, u = np.diff(self.s)[piece, None], (s - self.s[piece])[:, None]
        chord, start, end = (
            (self.q[piece + 1] - self.q[piece]) / h,
            self.slopes[piece],
            self.slopes[piece + 1],
        )
        square, cube = (3 * chord - 2 * start - end) / h, (start + end - 2 * chord) / h**2
        q = self.q[piece] + u * (start + u * (square + u * cube))
        return q, start + u * (2 * square + 3 * u * cube), 2 * square + 6 * u * cube

    def trimmed(self, before: float, after: float) -> Path:
        """Without this much at its start and at its end."""
        low, high, gap = self.s[0] + before, self.s[-1] - after, max(before, after) / 2
        s = np.concatenate(([low], self.s[(self.s > low + gap) & (self.s < high - gap)], [high]))
        return Path(s, *self.at(s)[:2])

    def subdivided(self, count: int) -> Array:
        """About so many places along it, its knots among them."""
        pieces = np.maximum(np.ceil(np.diff(self.s) / np.ptp(self.s) * count), 2).astype(int)
        index = np.repeat(np.arange(len(pieces)), pieces)
        shares = (np.arange(len(index)) - (np.cumsum(pieces) - pieces)[index]) / pieces[index]
        return np.append(self.s[index] + shares * np.diff(self.s)[index], self.s[-1])


def joined(paths: list[Path], blend: float) -> Path:
    """One path, in which a cubic rounds each corner, from `blend` before it to as far after."""
    ends = [0.0, *[blend] * (len(paths) - 1), 0.0]
    parts = [
        path.trimmed(before, after)
        for path, before, after in zip(paths, ends, ends[1:], strict=False)
    ]
    starts = np.cumsum([0, *(path.s[-1] for path in paths)])
    s = np.concatenate([part.s + start for part, start in zip(parts, starts, strict=False)])
    return Path(
        s, np.vstack([part.q for part in parts]), np.vstack([part.slopes for part in parts])
    )
