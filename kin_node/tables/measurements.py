"""What the columns of a file of measurements mean."""

import numpy as np

from kin_node.calibration.measurements import Measurements
from kin_node.core.errors import at, listed
from kin_node.core.model import Model
from kin_node.values.units import LENGTH

from .data_file import DataFile
from .logs import poses_in

_DISTANCE = r"d|l|dist|distance|length|range|(cable|wire|string)([_ ]?length)?"
_LABEL = r"(point|socket|target|hole)([_ ]?(id|name|label))?|label"


def read_measurements(path: str, model: Model, frame: str) -> Measurements:
    """Only the joints that move `frame` need a column."""
    data = DataFile(path, model.joint_names)
    way = (model.couplings[joint.name] for joint in model.tree.path(frame) if joint.moves)
    names = {name for coupling in way for name, _ in coupling.ratios}
    needed = [joint for joint in model.driven if joint.name in names]
    poses, distance, label = poses_in(data), data.column(_DISTANCE), data.column(_LABEL)
    if poses is None and distance is None and label is None:
        raise at(
            data.where,
            f"no column holds a measurement; head the columns {listed(j.name for j in needed)}, "
            "and "
            "then x, y, z (perhaps with qx, qy, qz, qw or roll, pitch, yaw), or distance, or point",
        )
    if poses is not None and distance is not None:
        raise at(data.where, "there are both positions and distances; remove or rename one of them")
    columns = data.joint_columns(model)
    q = data.joint_values(model, columns, needed)
    data.check_units(model, columns, q)
    if poses is not None:
        return Measurements(
            "pose" if poses.ndim == 3 else "position", q, poses, data.places, (), path
        )
    if distance is not None:
        return Measurements("distance", q, data.numbers(distance, LENGTH), data.places, (), path)
    assert label is not None
    labels = data.texts(label)
    if not all(labels):
        raise at(data.places[int(np.argmin(list(map(bool, labels))))], "the row names no point")
    return Measurements.of_touches(q, labels, data.places, path)
