"""A calibration from end to end: start, look for mistakes, fit, and judge the fit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, at, listed, shown, unknown
from kin_node.core.model import Model
from kin_node.core.table import Corrections
from kin_node.core.transforms import Array, Indices

from . import report
from .fitting import Fit, fit, visible_unknowns
from .measurements import Measurements
from .mistakes import HOPELESS, find_mistakes
from .problem import FITS, FRAME, Problem, lengths
from .report import Errors, Report
from .stages import Stages, error_pose
from .start import started

MAX_JOINTS, MAX_POINTS = 50, 100
SPARE = 1.25  # measured numbers for each unknown, at least
CLEAR = 0.002  # an unknown shows clearly if this share of its effect is its own
FIRST_ROWS = 2000  # a fit to these starts the fit to all


@dataclass(frozen=True)
class Request:
    frame: str  # the marker is fixed to it
    fit: str = "geometry"
    test: Measurements | None = None
    gaps: Mapping[tuple[str, str], float] | None = None  # between touched points


def calibrated(model: Model, data: Measurements, request: Request) -> tuple[Corrections, Report]:
    """Raises RobotError for data that show a gross mistake, or too little."""
    stages = Stages.of(model, request.frame)
    _check_request(model, stages, data, request)
    problem, error = started(stages, data, model.size)
    anywhere = _anywhere(model, data)
    possible = visible_unknowns(problem, anywhere, FITS[request.fit])
    _check_count(data, len(possible))
    if mistakes := find_mistakes(model, stages, data, error):
        raise at(data.source, f"{'. Also, '.join(mistakes)}. Nothing was fitted")
    problem = replace(problem, gaps=_gaps(problem, data, request.gaps or {}))
    clear = visible_unknowns(problem, data, FITS[request.fit], CLEAR)
    still, are_all_still = report.still_joints(model, stages, data)
    advice = [f"move {listed(still)} over more of the range"] if still else []
    if are_all_still or _shows_too_little(problem, clear, possible):
        hint = "; ".join(advice) or "spread them over the workspace, and turn the tool in many ways"
        raise at(data.source, f"the poses are too similar to show the robot's errors; {hint}")
    nominal, best = (_fitted(problem, data, name) for name in ("frames", request.fit))
    is_suspect = _suspects(best, data)
    errors = [_test_errors(each, data, request.test) for each in (nominal, best)]
    before, after = (
        Errors.of(rows if request.test else rows[~is_suspect], model.size) for rows in errors
    )
    if (
        np.median(lengths(best.problem.residuals(best.unknowns, data))[:, 0])
        > HOPELESS * model.size
    ):
        raise at(
            data.source,
            "these are not measurements of this robot, as no fit comes near them; check the order "
            "and the units of the columns, and which frame was measured",
        )
    changes = report.changes(best)
    left_out = ", but for the suspect ones" * bool(is_suspect.any())
    return _corrections(best, request.frame), Report(
        data.kind,
        len(data),
        f"the {len(request.test)} rows of {request.test.source}"
        if request.test
        else f"each fifth of the rows, left out in turn{left_out}",
        before,
        after,
        changes,
        report.undetermined(best, clear, possible),
        advice
        + ["touch each point with the tool tilted and turned in more ways"]
        * (data.kind == "touch" and len(clear) < len(possible)),
        [] if data.kind == "touch" else report.helpful_poses(best, model, data),
        [data.places[row] for row in np.flatnonzero(is_suspect).tolist()],
        [*report.lone_touches(data), *report.doubts(changes, before, after, model.size)],
        np.array(errors)[..., 0],
    )


def _check_request(model: Model, stages: Stages, data: Measurements, request: Request) -> None:
    if request.fit not in FITS:
        raise RobotError(unknown("fit", request.fit, FITS))
    if model.loops:
        raise RobotError(f"{model.name} has a closed loop; only a serial robot can be calibrated")
    if len(stages.joints) > MAX_JOINTS or len(data.labels) > MAX_POINTS:
        raise at(
            data.source,
            f"more than {MAX_JOINTS} joints, or {MAX_POINTS} touched points (the limit)",
        )
    if request.test and request.test.kind != data.kind:
        raise at(
            request.test.source,
            f"each row is a {request.test.kind}, and in {data.source} a {data.kind}",
        )


def _anywhere(model: Model, data: Measurements) -> Measurements:
    """Poses from all over the joints' ranges. Only their slopes are used, and not their values."""
    random = np.random.default_rng(0)
    lower, upper = model.ranges
    reach = np.array([math.pi if joint.turns else math.inf for joint in model.driven])
    ends = np.maximum(lower, model.rest - reach), np.minimum(upper, model.rest + reach)
    q = model.bounds.nearest(random.uniform(*ends, (300 + 10 * len(data.labels), len(lower))))
    values = (
        np.resize(np.arange(len(data.labels)), len(q)) if data.labels else data.values[[0] * len(q)]
    )
    return replace(data, q=q, values=values, places=())


def _check_count(data: Measurements, unknowns: int) -> None:
    per_row = {"pose": 6, "distance": 1}.get(data.kind, 3)
    needed, poses = (
        math.ceil(SPARE * unknowns / per_row) + 1,
        len(np.unique(data.q[:5000].round(3), axis=0)),
    )
    if poses < needed and len(data) <= 5000:
        raise at(
            data.source,
            f"too few poses: {poses} different ones cannot show {unknowns} unknowns; measure at "
            "least "
            f"{needed}, and better {3 * needed}, or fit only the zeros or the frames",
        )


def _shows_too_little(problem: Problem, clear: Indices, possible: Indices) -> bool:
    """A tool that never tilts hides the marker's three coordinates, and still shows the arm."""
    frames, all_frames = (int((problem.roles[which] == FRAME).sum()) for which in (clear, possible))
    return frames < all_frames - 3 or len(clear) - frames < (len(possible) - all_frames) / 3


def _gaps(
    problem: Problem, data: Measurements, given: Mapping[tuple[str, str], float]
) -> tuple[tuple[int, int, float], ...]:
    gaps = []
    for ends, length in given.items():
        if data.kind != "touch":
            raise at(data.source, "a distance between two points needs rows that touch them")
        if missing := [end for end in ends if end not in data.labels]:
            raise at(data.source, unknown("point", missing[0], data.labels))
        first, second = map(data.labels.index, ends)
        seen = tf.norm(problem.points[first] - problem.points[second])
        if first == second or abs(seen - length) > 0.2 * seen + 0.01 * problem.size or length <= 0:
            raise at(
                data.source,
                f"{listed(ends)} are about {seen * 1000:.4g} mm apart, and not "
                f"{length * 1000:.6g} mm; check the labels and the unit",
            )
        gaps.append((first, second, length))
    return tuple(gaps)


def _fitted(problem: Problem, data: Measurements, name: str) -> Fit:
    problem = (
        problem if name == "geometry" else replace(problem, gaps=())
    )  # no length could give way
    free = visible_unknowns(problem, data, FITS[name])
    start = fit(problem, data.sample(FIRST_ROWS), free).unknowns if len(data) > FIRST_ROWS else None
    return fit(problem, data, free, start)


def _suspects(best: Fit, data: Measurements) -> tf.Mask:
    """Rows far further off than is usual. A lone number strays more than a vector does."""
    errors = lengths(best.problem.residuals(best.unknowns, data))
    usual = np.median(errors, axis=0) + 1e-7 * best.problem.size
    return np.asarray((errors > (10 if data.kind == "distance" else 6) * usual).any(axis=1))


def _test_errors(fitted: Fit, data: Measurements, test: Measurements | None) -> Array:
    """Touches in a test file may be of other points, so they count from their own middle."""
    problem = fitted.problem
    if test is None:
        return lengths(fitted.held_out_residuals(data))
    if test.kind != "touch":
        return lengths(problem.residuals(fitted.unknowns, test))
    places = problem.stages.poses(problem.errors(fitted.unknowns), test.q)[-1, :, :3, 3]
    counts = np.bincount(test.values)
    if counts.min() < 2:
        raise at(
            test.source,
            f"{shown(test.labels[counts.argmin()])} is touched only once, which tests nothing",
        )
    middles = np.array([places[test.values == label].mean(axis=0) for label in range(len(counts))])
    return lengths(places - middles[test.values])


def _corrections(best: Fit, frame: str) -> Corrections:
    stages, errors = best.problem.stages, best.problem.errors(best.unknowns)
    instrument_from_root = stages.placements[0] @ error_pose(errors[0])
    return Corrections(
        stages.corrections(errors),
        frame,
        stages.frame_from_stage @ stages.placements[-1] @ error_pose(errors[-1]),
        tf.inverse(instrument_from_root) if best.problem.kind in ("position", "pose") else None,
    )
