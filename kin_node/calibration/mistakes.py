"""Gross mistakes, which a fit would hide by bending the robot: a sign, a right angle, a unit."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import shown
from kin_node.core.model import Model

from .measurements import Measurements
from .problem import Problem
from .report import still_joints
from .stages import Stages
from .start import started

USUAL = 0.001  # of the robot's size; no mistake is looked for below this error
HOPELESS = 0.04  # of the robot's size; no real robot is so far from its drawing
MOST = 3  # mistakes at once
SAMPLE = 60  # rows
_Mend = Callable[[Measurements], Measurements]


def find_mistakes(model: Model, stages: Stages, data: Measurements, error: float) -> list[str]:
    """Those whose mending cuts `error`, which the frames alone leave, to less than a third."""
    if error < USUAL * model.size:
        return []
    data, found = data.sample(SAMPLE), dict[str, float]()
    if data.kind == "touch":  # a sample may have lost some of the points
        data = Measurements.of_touches(
            data.q, [data.labels[i] for i in data.values], (), data.source
        )
    first = error = started(stages, data, model.size)[1]
    mends = dict(_mends(model, stages, data))
    while len(found) < MOST and error > USUAL * model.size:
        mended = {text: mend(data) for text, mend in mends.items()}
        trials = {
            text: started(stages, rows, model.size, 4)
            for text, rows in mended.items()
            if not still_joints(model, stages, rows)[1]  # a robot that stands still fits anything
        }
        if not trials:
            break
        best = _best(trials)
        if trials[best][1] > 0.85 * error:
            break
        data, found[best] = mends.pop(best)(data), error / max(trials[best][1], 1e-12)
        error = trials[best][1]
    while found and list(found.values())[-1] < 2:  # a small last gain is chance
        error *= found.popitem()[1]
    return list(found) if error < min(first / 3, HOPELESS * model.size) else []


def _best(trials: dict[str, tuple[Problem, float]]) -> str:
    """Of those that fit about equally well, the first that has the marker nearest to its frame."""

    def marker_distance(text: str) -> float:
        problem = trials[text][0]
        marker = problem.stages.frame_from_stage @ problem.stages.placements[-1]
        return round(tf.norm(marker[:3, 3]) / problem.size, 1)

    least = min(error for _, error in trials.values())
    return min((text for text, (_, e) in trials.items() if e <= 1.3 * least), key=marker_distance)


def _mends(model: Model, stages: Stages, data: Measurements) -> Iterator[tuple[str, _Mend]]:
    """Each mistake in the user's words, and what undoes it. The likelier ones come first."""
    if data.kind != "touch":
        for unit, factor in (("mm", 1e-3), ("cm", 1e-2), ("in", 0.0254)):
            yield (
                f"the measured lengths seem to be in {unit}; write [{unit}] after their titles",
                partial(_scaled, factor),
            )
        yield (
            "the measured lengths seem 1000 times too small; check their unit, and the robot's",
            partial(_scaled, 1e3),
        )
    turns = np.array([joint.turns for joint in model.driven])
    for kind, which, unit, factor in (
        ("angles", turns, "deg", math.pi / 180),
        ("slides", ~turns, "mm", 1e-3),
    ):
        if which.any():
            yield (
                f"the joints' {kind} seem to be in {unit}; write [{unit}] after their titles",
                partial(_changed, np.where(which, factor, 1), 0),
            )
            yield (
                f"the joints' {kind} seem not to be in {unit}; correct their titles",
                partial(_changed, np.where(which, 1 / factor, 1), 0),
            )
    if data.kind == "pose":
        yield "the poses seem to be those of the instrument in the marker; invert them", _inverted
    for column, joint in enumerate(model.driven):
        if not stages.ratios[column].any():
            continue
        own, name = np.eye(len(turns))[column], shown(joint.name)
        yield (
            f"joint {name} seems reversed; change its direction in the robot, or the sign of its "
            "column",
            partial(_changed, 1 - 2 * own, 0),
        )
        for angle in (90, -90, 180) if joint.turns else ():
            yield (
                f"the zero of joint {name} seems {abs(angle)} deg off; add {angle} deg to its "
                "offset in the robot, or to its column",
                partial(_changed, 1, own * math.radians(angle)),
            )


def _changed(
    factors: tf.Array | float, offsets: tf.Array | float, data: Measurements
) -> Measurements:
    return replace(data, q=data.q * factors + offsets)


def _scaled(factor: float, data: Measurements) -> Measurements:
    values = data.values.copy()
    values[(..., slice(3), 3) if data.kind == "pose" else ...] *= factor
    return replace(data, values=values)


def _inverted(data: Measurements) -> Measurements:
    return replace(data, values=tf.inverse(data.values))
