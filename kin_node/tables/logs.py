"""What the columns of a data file mean: joint values over time, or waypoints."""

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import LoopError, at, listed
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.loops import solver_of
from kin_node.motion.log import JointLog
from kin_node.motion.planning import Waypoints
from kin_node.values.units import ANGLE, LENGTH

from .data_file import SECONDS, DataFile

_TIME = r"t|_*time|time_from_start|seconds|(time_?)?stamp"
_PREFIX = r"(?:p|pos|position|tcp|tool|ee)?[._ ]?"
SHORTEST_STEP = 0.02  # seconds between rows without a time


def _bare_columns(data: DataFile, model: Model, first: int = 0) -> dict[str, int]:
    """With no header, a column for each joint in their order."""
    count, width = len(model.driven), len(data.rows[0]) - (data.rows[0][-1] == "")
    if width != first + count:
        raise at(
            data.places[0],
            f"the row has {width} cells, and {count} are needed ({listed(model.joint_names)})",
        )
    return {name: first + index for index, name in enumerate(model.joint_names)}


def read_joint_rows(path: str, model: Model) -> tuple[Array, list[str]]:
    """The values, and the place of each row."""
    data = DataFile(path, model.joint_names)
    return data.joint_values(
        model, data.joint_columns(model) or _bare_columns(data, model)
    ), data.places


def variables_of(model: Model, q: Array, places: list[str]) -> Array:
    """With the passive joints. A row at which a loop cannot close is refused by its place."""
    if not model.loops:
        return q
    variables, closed = solver_of(model).solve_easy_rows(q)
    for index in np.flatnonzero(~closed):
        try:
            variables[index] = kinematics_of(model).variables(q[index])
        except LoopError as error:
            raise at(places[index], str(error)) from None
    return variables


def read_log(path: str, model: Model) -> JointLog:
    """Without a time column, each step takes as long as the velocity limits need."""
    data = DataFile(path, model.joint_names)
    time, columns = data.column(_TIME), data.joint_columns(model)
    if not columns:
        if data.titles and time != 0 and len(data.titles) != len(model.driven):
            raise at(data.where, f"no column is for {listed(model.joint_names)}")
        time = 0 if len(data.rows[0]) == len(model.driven) + 1 else None
        columns = _bare_columns(data, model, int(time == 0))
    q = data.joint_values(model, columns, [j for j in model.driven if j.name in columns])
    data.check_units(model, columns, q)
    variables_of(model, q, data.places)
    warnings = []
    if missing := [name for name in model.joint_names if name not in columns]:
        warnings.append(f"{data.where}: no column is for {listed(missing)}, which stay at home")
    if (beyond := np.abs(model.bounds.nearest(q) - q) > 1e-6).any():
        row, column = np.argwhere(beyond)[0]
        warnings.append(
            f"{data.places[row]}: {listed([model.joint_names[column]])} is beyond its limits"
        )
    if time is not None:
        return JointLog(_times(data, time), q, None, tuple(warnings))
    steps = (np.abs(np.diff(q, axis=0)) / model.bounds.speeds).max(axis=1, initial=SHORTEST_STEP)
    warnings.append(f"{path}: no column is the time, so the joints move at their velocity limits")
    return JointLog(np.append(0, np.cumsum(steps)), q, None, tuple(warnings))


def _times(data: DataFile, column: int) -> Array:
    """From the first row on. A bare stamp since 1970 shows its unit by its size."""
    if data.unit(column) not in SECONDS:
        raise at(data.where, f"unknown unit of time {data.unit(column)!r} (use s, ms, us or ns)")
    t = data.numbers(column, None, "the time")
    stamped = (unit for unit in (1e-9, 1e-6, 1e-3) if t[0] * unit > 1e9 and not data.unit(column))
    t = (t - t[0]) * next(stamped, SECONDS[data.unit(column)])
    if (back := np.flatnonzero(np.diff(t) < 0)).size:
        raise at(data.places[back[0] + 1], "the time goes back")
    return np.asarray(t, dtype=float)


def read_waypoints(path: str, model: Model) -> Waypoints:
    data = DataFile(path, model.joint_names)
    places = [f"{where}: waypoint {number}" for number, where in enumerate(data.places, 1)]
    columns = data.joint_columns(model)
    if len(columns) < len(model.driven) and (targets := poses_in(data)) is not None:
        _check_in_reach(data, targets[:, :3, 3] if targets.ndim == 3 else targets, model)
        return Waypoints(
            targets[:, :3].reshape(-1, 12) if targets.ndim == 3 else targets, False, places
        )
    if (
        not columns
        and (data.titles or len(model.driven) in (3, 6))
        and len(data.rows[0]) in (3, 6, 7)
    ):
        raise at(
            data.where,
            "these may be joint values or poses; head the columns "
            f"{', '.join(model.joint_names[:8])}, or x, y, z and perhaps roll, pitch, yaw",
        )
    columns = columns or _bare_columns(data, model)
    q = data.joint_values(model, columns)
    data.check_units(model, columns, q)
    return Waypoints(q, True, places)


def _check_in_reach(data: DataFile, points: Array, model: Model) -> None:
    farthest = np.abs(points).max()
    if farthest > 5 * model.size and not has_length_unit(data):
        raise at(
            data.where,
            f"{farthest:g} has no unit and is far out of reach in m; head the columns x [mm], y "
            "[mm], z [mm]",
        )


def has_length_unit(data: DataFile) -> bool:
    return any(data.unit(c) for axis in "xyz" if (c := data.column(_PREFIX + axis)) is not None)


def poses_in(data: DataFile) -> Array | None:
    """Positions (rows, 3) from x, y and z, or poses (rows, 4, 4) if there is an orientation."""
    xyz = [data.column(_PREFIX + axis) for axis in "xyz"]
    if (shift := _group(data, xyz, "x, y and z", LENGTH)) is None:
        return None
    rpy = [data.column(name) for name in ("roll", "pitch", "yaw")]
    quaternion = [data.column(rf"(q|quat|orientation)[._ ]?{part}") for part in "xyzw"]
    if (angles := _group(data, rpy, "roll, pitch and yaw", ANGLE)) is not None:
        if np.abs(angles).max() > 7 and not data.unit(rpy[0] or 0):
            raise at(
                data.where,
                f"{np.abs(angles).max():g} has no unit and is not plausible in rad; head the "
                "columns roll [deg], pitch [deg], yaw [deg]",
            )
        return tf.trans(shift) @ tf.from_rpy(angles)
    if (turns := _group(data, quaternion, "qx, qy, qz and qw", None)) is not None:
        if (bad := np.flatnonzero(np.abs(np.linalg.norm(turns, axis=1) - 1) > 0.02)).size:
            raise at(data.places[bad[0]], "the quaternion does not have length 1")
        return tf.trans(shift) @ tf.from_quaternion(turns)
    if data.column("rx|a") is not None and data.column("ry|b") is not None:
        raise at(
            data.where,
            "makers mean different things by these angles; head them roll, pitch, yaw if they "
            "are turns about the fixed x, y and z, or give qx, qy, qz, qw",
        )
    return shift


def _group(
    data: DataFile, columns: list[int | None], names: str, dimension: str | None
) -> Array | None:
    """A unit on one of the columns holds for those that state none."""
    present = [column for column in columns if column is not None]
    if present and len(present) < len(columns):
        raise at(data.where, f"there must be a column for each of {names}, or for none")
    unit = next(filter(None, map(data.unit, present)), "")
    return (
        np.column_stack([data.numbers(c, dimension, unit=unit) for c in present])
        if present
        else None
    )
