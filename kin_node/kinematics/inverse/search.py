"""Descents from one start or from many, until the frame is at its target.

Starts come from a fixed table of poses, the nearest first, so the same call gives the same answer.
Values here are those of the task's joints. A target is the rest of what a descent's step takes.
"""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from kin_node.core.transforms import Array, Mask

from .descent import Descent, LoopDescent
from .task import POINT, POINTING, POSE, Task

AIM = 5e-7  # metres and radians; half of what counts as solved
EXACT = 1e-11
DAMPING = 0.02
STEPS, PATIENCE, PROGRESS = 60, 4, 0.8  # a descent ends after PATIENCE steps without PROGRESS
MOST_TURNS = 2**20  # in one leap
SEEDS, NEAR_STARTS, FAR_STARTS = 1024, 16, 160


class Attempt(NamedTuple):
    cost: float
    distance: float
    angle: float
    q: list[float]

    @property
    def arrived(self) -> bool:
        return self.distance < 2 * AIM and self.angle < 2 * AIM


class Search:
    def __init__(self, task: Task) -> None:
        self.task, self.descent = task, (LoopDescent if task.model.loops else Descent)(task)

    @cached_property
    def seeds(self) -> Array:
        """Home, and random values within the limits."""
        task, model = self.task, self.task.model
        home = np.clip([joint.home for joint in task.joints], task.lower, task.upper)
        reach = np.where([joint.turns for joint in task.joints], math.pi, model.size)
        lower = np.where(task.bounded, task.lower, home - reach)
        upper = np.where(task.bounded, task.upper, home + reach)
        count = 24 if model.loops else SEEDS
        drawn = np.random.default_rng(0).uniform(lower, upper, (count - 1, len(home)))
        seeds = np.vstack((home, drawn))
        if model.bounds.sums:
            return model.bounds.nearest(task.chain.q(task.joints, seeds))[:, task.columns]
        return seeds

    @cached_property
    def _scores(self) -> Array:
        """A target's numbers times this give its squared distance to each seed, less a constant."""
        task, length = self.task, self.task.weight**2
        poses = task.chain.closing_poses(task.joints, self.seeds)
        numbers = np.nan_to_num(task.numbers_of(poses), nan=1e6)
        weights = {
            POINT: np.ones(3),
            POINTING: np.repeat((length, 0.3), 3),
            POSE: np.tile((0.15, 0.15, 0.15, length), 3),
        }[task.kind]
        # The last number of a target is the damping factor, which serves as the constant here.
        held = np.zeros((len(task.held), len(numbers)))
        return np.vstack((-2 * (numbers * weights).T, held, (numbers**2 @ weights) / DAMPING))

    @cached_property
    def _seed_lists(self) -> list[list[float]]:
        return list(self.seeds.tolist())

    def starts(self, target: list[float]) -> Iterator[list[float]]:
        scores = np.dot(target, self._scores)
        yield self._seed_lists[scores.argmin()]
        yield from (self._seed_lists[index] for index in scores.argsort()[1:NEAR_STARTS])
        yield from self._seed_lists[: FAR_STARTS * (len(self._seed_lists) == SEEDS)]

    def nearest_seeds(self, targets: Array, first: int, last: int) -> Array:
        """For each target, its seeds of these ranks."""
        parts = []
        for start in range(0, len(targets), 256):
            scores = targets[start : start + 256] @ self._scores
            parts.append(
                scores.argmin(axis=1)[:, None]
                if last == 1
                else scores.argsort(axis=1)[:, first:last]
            )
        result: Array = self.seeds[np.vstack(parts)]
        return result

    def full_steps(self, q: list[float], target: list[float]) -> Attempt:
        """Full steps, given up as soon as they stall."""
        step, best, stalled = self.descent.step, math.inf, 0
        self.descent.restart()
        for count in range(1, STEPS + 1):
            cost, squared, angle, *after = step(q + target)
            if (angle < AIM and squared < AIM * AIM) or count == STEPS:
                break
            if cost < PROGRESS * best:
                best, stalled = cost, 0
            elif (stalled := stalled + 1) >= PATIENCE:
                break
            q = after
        return Attempt(cost, math.sqrt(squared), angle, q)

    def safe_steps(self, q: list[float], target: list[float]) -> Attempt:
        """Only steps that lower the cost. It ends at the target, or as near as this start leads."""
        step, numbers, damping = self.descent.step, target[:-1], 1.0
        self.descent.restart()
        cost, squared, angle, *after = step([*q, *numbers, damping])
        for _ in range(300):
            if (angle < EXACT and squared < EXACT * EXACT) or damping > 1e9 or cost == math.inf:
                break
            eased = max(damping / 3, 1e-4)
            outcome = step([*after, *numbers, eased])
            if outcome[0] < cost:
                is_settled = outcome[0] > cost * (1 - 1e-10)
                q, damping = after, eased
                cost, squared, angle, *after = outcome
                if is_settled:
                    break
            elif cost < 1e-18:
                break
            else:
                damping = max(8 * damping, 0.01 / (1 + 100 * cost))
                after = list(step([*q, *numbers, damping])[3:])
        return Attempt(cost, math.sqrt(squared), angle, q)

    def wound(self, attempt: Attempt, target: list[float]) -> Attempt:
        """Add whole turns to screws and gears while that helps, as no descent leaves its turn."""
        task = self.task
        for index in task.winding:
            turns = 1
            while not attempt.arrived and 1 <= turns <= MOST_TURNS:
                trials = []
                for change in (turns * math.tau, -turns * math.tau):
                    q = attempt.q[:]
                    q[index] = float(
                        np.clip(q[index] + change, task.lower[index], task.upper[index])
                    )
                    trials.append(self.safe_steps(q, target))
                is_better = min(trials).cost < attempt.cost * (1 - 1e-9)
                attempt, turns = (min(trials), 2 * turns) if is_better else (attempt, turns // 2)
        return attempt

    def full_steps_all(self, starts: Array, targets: Array) -> tuple[Array, Mask]:
        """`full_steps` for each row: its distance, angle and values, and whether it arrived."""
        count = starts.shape[1]
        result, arrived = np.zeros((len(starts), 2 + count)), np.zeros(len(starts), dtype=bool)
        for first in range(0, len(starts), 4096):
            rows = np.arange(first, min(first + 4096, len(starts)))
            x = np.hstack((starts[rows], targets[rows])).T.copy()
            best, stalled = np.full(len(rows), np.inf), np.zeros(len(rows))
            for _ in range(STEPS):
                if len(rows) < 24 or self.task.model.loops:  # so few go faster one by one
                    break
                out = self.descent.steps(x)
                done = (out[2] < AIM) & (out[1] < AIM * AIM)
                arrived[rows[done]] = True
                result[rows[done]] = np.vstack(
                    (np.sqrt(out[1, done]), out[2, done], x[:count, done])
                ).T
                better = out[0] < PROGRESS * best
                best, stalled = np.where(better, out[0], best), np.where(better, 0, stalled + 1)
                x[:count] = out[3:]
                going = ~done & (stalled < PATIENCE)
                if not going.all():
                    rows, x, best, stalled = (
                        rows[going],
                        x.compress(going, axis=1),
                        best[going],
                        stalled[going],
                    )
            for row, numbers in zip(rows, x.T.tolist(), strict=True):
                attempt = self.full_steps(numbers[:count], numbers[count:])
                result[row], arrived[row] = (
                    [attempt.distance, attempt.angle, *attempt.q],
                    attempt.arrived,
                )
        return result, arrived
