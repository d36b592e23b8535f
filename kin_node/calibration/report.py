"""What a calibration found, and how far to trust it. All figures are SI."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import compress

import numpy as np

from kin_node.core.errors import listed, shown
from kin_node.core.model import Model
from kin_node.core.transforms import Array, Indices

from .fitting import Fit, has_no_scale
from .measurements import Measurements
from .problem import FRAME, SHIFT, TILT, ZERO, Problem
from .stages import Stages

COVERAGE = 2.3  # standard deviations; with 1.96, linearised intervals hold only 90% of true values
IMPLAUSIBLE_SHIFT, IMPLAUSIBLE_TURN = 0.015, np.radians(3)  # of the robot's size, and an angle
SMALL_MOTION, NEAR = 0.35, 0.6  # in radians or robot sizes


@dataclass(frozen=True)
class Errors:
    """Of rows that the fit did not use."""

    mean: float
    rms: float
    max: float
    mean_angle: float | None  # for poses

    @classmethod
    def of(cls, errors: Array, size: float) -> Errors:
        angle = float(errors[:, 1].mean() / size) if errors.shape[1] > 1 else None
        misses = errors[:, 0]
        return cls(
            float(misses.mean()),
            float(np.sqrt(np.square(misses).mean())),
            float(misses.max()),
            angle,
        )


@dataclass(frozen=True)
class Change:
    """One error of a joint. The true value lies within the uncertainty 95 times in 100."""

    joint: str
    what: str
    value: float
    uncertainty: float
    unit: str  # "m" or "rad"


@dataclass(frozen=True)
class Report:
    kind: str
    rows: int
    tested_on: str
    before: Errors  # the robot as given, with the instrument and the marker in their best places
    after: Errors
    changes: list[Change]
    undetermined: list[str]
    advice: list[str]
    helpful_poses: list[list[float]]
    suspects: list[str]  # each one's file and line
    warnings: list[str]
    row_errors: Array = field(repr=False)  # (2, rows): before and after


def in_shop_units(value: float, unit: str, digits: int = 3) -> str:
    """A length in mm, or an angle in deg."""
    return f"{value * 1000:.{digits}f} mm" if unit == "m" else f"{np.degrees(value):.{digits}f} deg"


def described(problem: Problem, index: int) -> tuple[str, str]:
    """The joint that an unknown belongs to, and what it is, in that joint's own frame."""
    stage, part = divmod(index, 6)
    joint = problem.stages.joints[stage - 1]
    if problem.roles[index] == ZERO:
        return joint.name, "zero"
    axis = problem.stages.joint_from_stage[stage - 1][:3, part % 3]
    nearest = int(np.abs(axis).argmax())
    name = "-" * bool(axis[nearest] < 0) + "xyz"[nearest]
    name = name if abs(axis[nearest]) > 0.999 else "({:.2f}, {:.2f}, {:.2f})".format(*axis)
    return joint.name, f"{'shift along' if part < 3 else 'tilt about'} {name}"


def changes(fit: Fit) -> list[Change]:
    deviations = fit.deviations()
    return [
        Change(
            *described(fit.problem, i),
            float(fit.unknowns[i]),
            float(COVERAGE * deviations[i]),
            "m" if i % 6 < 3 else "rad",
        )
        for i in fit.free.tolist()
        if fit.problem.roles[i] in (ZERO, SHIFT, TILT)
    ]


def undetermined(fit: Fit, clear: Indices, possible: Indices) -> list[str]:
    """What stays as drawn, or nearly so.

    `clear` indexes the unknowns that the data show well, and `possible` those that other poses
    could.
    """
    problem, found = fit.problem, []
    missing = [
        i for i in np.setdiff1d(possible, clear).tolist() if problem.roles[i] in (ZERO, SHIFT, TILT)
    ]
    for index in missing[::-1][: max(len(possible) - len(clear), 0)][::-1]:
        joint, what = described(problem, index)
        found.append(f"{shown(joint)}, {what}: these poses show little or nothing of it")
    zeros = {index // 6 for index in possible.tolist() if problem.roles[index] == ZERO}
    hidden = [j.name for stage, j in enumerate(problem.stages.joints, 1) if stage not in zeros]
    if hidden and (problem.roles[fit.free] == ZERO).any():
        found.append(
            f"the zero of {listed(hidden)}: no such measurement can tell it from the place of the "
            "base, the marker or another joint"
        )
    if has_no_scale(problem):
        found.append("the robot's overall size: give the distance between two touched points")
    if (problem.roles[clear] == FRAME).sum() < (problem.roles == FRAME).sum():
        found.append("a part of the marker's place: the tool does not tilt enough to show it")
    return found


def _units(model: Model) -> Array:
    return np.array([1.0 if joint.turns else model.size for joint in model.driven])


def still_joints(model: Model, stages: Stages, data: Measurements) -> tuple[list[str], bool]:
    """Those on the way to the marker that hardly moved, and whether that is all of them."""
    spans, free = (np.ptp(q, axis=0) / _units(model) for q in (data.q, model.ranges))
    is_used = stages.ratios.any(axis=1)
    is_still = is_used & (spans <= np.minimum(SMALL_MOTION, free / 3))
    return list(compress(model.joint_names, is_still)), bool((is_still == is_used).all())


def helpful_poses(fit: Fit, model: Model, data: Measurements, count: int = 3) -> list[list[float]]:
    """Poses near the measured ones at which the fit is least sure, each given those before it."""
    random = np.random.default_rng(0)
    near = data.rows(random.integers(len(data), size=300))
    steps = (
        random.uniform(-NEAR, NEAR, near.q.shape)
        * _units(model)
        * fit.problem.stages.ratios.any(axis=1)
    )
    near = replace(near, q=model.bounds.nearest(near.q + steps))
    problem = fit.problem
    _, _, slopes = next(problem.linearised(fit.unknowns, near))
    slopes = slopes[..., fit.free] * problem.scales[fit.free]
    hessian, poses = fit.hessian.copy(), []
    for _ in range(count):
        best = int(((slopes @ np.linalg.inv(hessian)) * slopes).sum(axis=(1, 2)).argmax())
        hessian += np.median(fit.weights) * slopes[best].T @ slopes[best]
        poses.append(near.q[best].round(3).tolist())
        slopes[best] = 0
    return poses


def lone_touches(data: Measurements) -> Iterator[str]:
    """A point that is touched once shows nothing, and its name is most often a typing error."""
    for number in np.flatnonzero(np.bincount(data.values) == 1).tolist() if data.labels else ():
        where = data.places[int(np.argmax(data.values == number))]
        yield f"{where}: no other row touches {shown(data.labels[number])}, so it is of no use"


def doubts(found: list[Change], before: Errors, after: Errors, size: float) -> Iterator[str]:
    for change in found:
        is_length = change.unit == "m"
        if abs(change.value) > (IMPLAUSIBLE_SHIFT * size if is_length else IMPLAUSIBLE_TURN):
            amount = in_shop_units(change.value, change.unit, 1)
            yield (
                f"joint {shown(change.joint)}: a {change.what} of {amount} is implausible for a "
                "robot that was built as drawn; check its description"
            )
    if after.mean > 0.01 * size:
        left = in_shop_units(after.mean, "m", 1)
        yield f"{left} of error remain; is this the robot, and the frame, that were measured?"
    elif found and after.mean > 1.05 * before.mean:
        yield "the result is worse than the robot as given; measure more poses, or fit less"
