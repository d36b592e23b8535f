"""Moving a closed machine without leaving its assembly branch.

A loop usually closes in several ways, and Newton's method from afar may land on any of them. So
the machine is moved from a pose that is known: a short step along the tangent, a correction back
onto the constraint, and again. A step is halved if its correction is large or the Jacobian changes
orientation, which are the signs of a jump to another branch.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kin_node.core.transforms import Array, Mask

from .closure import Closure

CLOSED = 1e-13  # of the robot's size
LONGEST_STEP, CROSSING_STEP, SHORTEST_STEP = 0.4, 1e-4, 1e-6
MAX_STEPS = 2000
DAMPING = 1e-12  # keeps an idle freedom, such as a rod between two balls, from blowing up


@dataclass(frozen=True)
class Assembly:
    """A closed pose, with the linearisation that starts the next solve."""

    x: Array
    jacobian: Array
    passive_inverse: Array


class Walk(NamedTuple):
    end: Assembly
    arrived: bool
    crossed: bool  # it passed a pose at which branches meet


class Walker:
    def __init__(self, closure: Closure) -> None:
        self._closure, self._count = closure, len(closure.driven)
        self._identity = np.eye(len(closure.variables) - self._count)
        self._damping = DAMPING * self._identity

    def walk(self, here: Assembly, way: Array) -> Walk:
        """Move the driven joints by `way`, as far as that goes."""
        left = share = 1.0
        crossed = False
        for _ in range(MAX_STEPS):
            passive = -here.passive_inverse.dot(here.jacobian[:, : self._count].dot(way))
            tangent = np.concatenate((way, passive))
            speed = float(np.abs(tangent).max())
            if speed == 0:
                return Walk(here, True, crossed)
            share = min(share, left, LONGEST_STEP / speed)
            step = share * speed
            there = self._correct(here.x + share * tangent, allowance=step / 2 + 1e-9)
            ratio = self._volume_ratio(here, there) if there else 0.0
            # An orientation that flips over a tiny step is a true crossing, as in a parallelogram.
            if there and (ratio > -1e-6 or step < CROSSING_STEP):
                crossed = crossed or ratio <= -1e-6
                if abs(ratio) < 0.01:  # on the crossing, only the old tangent shows the way on
                    there = Assembly(there.x, here.jacobian, here.passive_inverse)
                if share == left:
                    return Walk(there, True, crossed)
                here, left, share = there, left - share, 2 * share
            elif step < SHORTEST_STEP:
                break
            else:
                share /= 2
        return Walk(here, False, crossed)

    def walk_many(self, x: Array, goals: Array, closed: float = CLOSED) -> tuple[Array, Mask]:
        """Many plain walks at once, and which arrived. One that meets any trouble is given up."""
        x, count = x.copy(), self._count
        arrived, going = np.zeros(len(x), dtype=bool), np.arange(len(x))
        linear, longest = self._closure.linearised(x), np.full(len(x), LONGEST_STEP)
        for _ in range(60):
            if not len(going):
                break
            way = goals[going] - x[going, :count]
            before = linear[:, :, count:-1]
            push = (linear[:, :, :count] @ way[:, :, None])[:, :, 0]
            tangent = np.hstack((way, -self._solved(before, push)))
            speed = np.abs(tangent).max(axis=1) + 1e-300
            share = np.minimum(1, longest / speed)
            guess = x[going] + share[:, None] * tangent
            there, after = self._correct_many(guess, closed)
            overlap = before.transpose(0, 2, 1) @ after[:, :, count:-1] + self._damping
            good = (
                (np.linalg.norm(after[:, :, -1], axis=1) < closed)
                & (np.linalg.norm(there - guess, axis=1) < share * speed / 2 + 1e-9)
                & (np.linalg.slogdet(overlap)[0] > 0)
            )
            x[going[good]], linear[good] = there[good], after[good]
            done = good & (share == 1)
            arrived[going[done]] = True
            longest[~good] = (share * speed / 2)[~good]
            kept = ~done & (longest > LONGEST_STEP / 20)
            going, linear, longest = going[kept], linear[kept], longest[kept]
        return x, arrived

    def settle(self, x: Array) -> tuple[Assembly, bool]:
        """Levenberg-Marquardt: the nearest that the loops come to closing, and whether they do."""
        linear, damping = self._closure.linearised(x), 0.1
        for _ in range(200):
            error = np.linalg.norm(linear[:, -1])
            if error < CLOSED or damping > 1e3:
                break
            jacobian = linear[:, self._count : -1]
            normal = jacobian.T @ jacobian + (DAMPING + damping) * self._identity
            trial = x.copy()
            trial[self._count :] -= np.linalg.solve(normal, jacobian.T @ linear[:, -1])
            outcome = self._closure.linearised(trial)
            if np.linalg.norm(outcome[:, -1]) < error * (1 - 1e-6):
                x, linear, damping = trial, outcome, damping / 4
            else:
                damping = max(damping, 1e-9) * 8
        return self._assembly(x), bool(np.linalg.norm(linear[:, -1]) < 100 * CLOSED)

    def _solved(self, matrices: Array, vectors: Array) -> Array:
        """Least squares, for each of many systems."""
        transposed = matrices.transpose(0, 2, 1)
        normal = transposed @ matrices + self._damping
        return np.linalg.solve(normal, transposed @ vectors[:, :, None])[:, :, 0].astype(
            float, copy=False
        )

    def _correct_many(self, guess: Array, closed: float) -> tuple[Array, Array]:
        x, linear, open_ = guess.copy(), self._closure.linearised(guess), np.arange(len(guess))
        part = linear
        for _ in range(7):
            unclosed = np.linalg.norm(part[:, :, -1], axis=1) >= closed
            open_, part = open_[unclosed], part[unclosed]
            if not len(open_):
                break
            change = self._solved(part[:, :, self._count : -1], part[:, :, -1])
            x[open_, self._count :] -= change.clip(-1, 1)
            linear[open_] = part = self._closure.linearised(x[open_])
        return x, linear

    def _correct(self, x: Array, allowance: float) -> Assembly | None:
        """Newton's method, as long as it converges and moves no further than `allowance`."""
        assembly, last_error = None, math.inf
        for _ in range(12):
            residual = self._closure.residual(x)
            error = math.sqrt(residual.dot(residual))
            if not error < last_error:
                break
            if assembly is None or error > max(CLOSED, 1e-3 * last_error):
                assembly = self._assembly(x)
            if error < CLOSED:
                return Assembly(x, assembly.jacobian, assembly.passive_inverse)
            change = assembly.passive_inverse.dot(residual)
            allowance -= math.sqrt(change.dot(change))
            if allowance < 0:
                break
            x[self._count :] -= change
            last_error = error
        return None

    def _assembly(self, x: Array) -> Assembly:
        jacobian = self._closure.linearised(x)[:, :-1]
        transposed = jacobian[:, self._count :].T
        normal = transposed.dot(transposed.T) + self._damping
        return Assembly(x, jacobian, np.linalg.solve(normal, transposed).astype(float, copy=False))

    def _volume_ratio(self, here: Assembly, there: Assembly) -> float:
        """det(J there) / det(J here), in a form that also suits a J that is not square."""
        change = (there.jacobian - here.jacobian)[:, self._count :]
        return float(np.linalg.det(self._identity + here.passive_inverse.dot(change)))
