"""The public face of calibration."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np

from kin_node.calibration.measurements import Kind, Measurements
from kin_node.calibration.procedure import Request, calibrated
from kin_node.calibration.report import Report
from kin_node.core.corrected import corrected
from kin_node.core.errors import RobotError
from kin_node.core.joints import MARKS
from kin_node.core.model import Model
from kin_node.kinematics.forward import checked_values
from kin_node.robot import Robot
from kin_node.tables.measurements import read_measurements
from kin_node.urdf.origins import with_origins

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    Source = str | os.PathLike[str] | tuple[ArrayLike, ArrayLike]

_KINDS: dict[tuple[int, ...], Kind] = {(3,): "position", (4, 4): "pose", (): "distance"}


@dataclass(frozen=True)
class Calibration(Report):
    """The report's figures, and the robot as it was built."""

    robot: Robot = field(repr=False)


def calibrate(
    robot: Robot,
    measurements: Source,
    *,
    frame: str | None = None,
    fit: str = "geometry",
    test: Source | None = None,
    distances: Mapping[tuple[str, str], float] | None = None,
) -> Calibration:
    """Fit a serial robot to measurements of the real one.

    `measurements` and `test` are each a CSV file, or a pair of joint values (rows, n) and what was
    measured: positions (rows, 3), poses (rows, 4, 4), distances, or the names of touched points.
    `fit` is "frames", "zeros" or "geometry". `distances` are those between touched points.
    Raises RobotError for too little data or a gross mistake. A doubtful result is a UserWarning.
    """
    model = robot._model
    carrier = model.frame_called(frame) if frame else model.tip
    result, report = calibrate_model(model, measurements, carrier, fit, test, distances)
    for warning in report.warnings:
        warnings.warn(warning, stacklevel=2)
    return Calibration(**vars(report), robot=Robot(result))


def calibrate_model(
    model: Model,
    measurements: Source,
    frame: str,
    fit: str,
    test: Source | None,
    distances: Mapping[tuple[str, str], float] | None,
) -> tuple[Model, Report]:
    if frame in MARKS:  # those of an earlier calibration
        frame = model.tree.by_child[frame].parent
    data = _measurements(measurements, model, frame)
    request = Request(
        frame, fit, None if test is None else _measurements(test, model, frame), distances
    )
    corrections, report = calibrated(model, data, request)
    result = corrected(model, corrections)
    if model.description:
        result = replace(result, description=with_origins(model.description, model, result))
    return result, report


def _measurements(source: Source, model: Model, frame: str) -> Measurements:
    if isinstance(source, str | os.PathLike):
        return read_measurements(os.fspath(source), model, frame)
    try:
        given_q, given = source
        q, values = checked_values(model, given_q), np.asarray(given)
    except (TypeError, ValueError) as error:
        raise RobotError(f"measurements are a file, or a pair (q, measured): {error}") from None
    if (
        q.ndim != 2
        or not len(q)
        or values.shape[:1] != q.shape[:1]
        or values.shape[1:] not in _KINDS
    ):
        raise RobotError(
            f"q has the shape {q.shape} and the measurements {values.shape}; for each row of q, "
            "give "
            "a position, a 4x4 pose, a distance or the name of a point"
        )
    places = [f"row {number}" for number in range(len(q))]
    if values.dtype.kind in "UO" and values.ndim == 1:
        return Measurements.of_touches(q, list(map(str, values)), places, "the measurements")
    if values.dtype.kind not in "fiu" or not np.isfinite(values).all():
        raise RobotError("the measurements must be finite numbers")
    return Measurements(_KINDS[values.shape[1:]], q, values.astype(float), places)
