"""The `calibration` key of a robot file: reading it, and adding it to a file."""

import os
from collections.abc import Iterator
from pathlib import Path

import yaml

from kin_node.core import transforms as tf
from kin_node.core.joints import TOOL
from kin_node.core.model import Model
from kin_node.core.poses import matrix_of
from kin_node.core.table import Corrections
from kin_node.files.yaml_nodes import Value
from kin_node.options import Options
from kin_node.values.pose_syntax import read_pose
from kin_node.values.quantities import Scope
from kin_node.values.units import scale


def read_corrections(value: Value, scope: Scope) -> Corrections:
    fields = value.fields(("joints", "frame", "marker", "instrument"))
    joints = fields["joints"].fields() if "joints" in fields else {}
    marker, instrument = (
        matrix_of(read_pose(fields[key], scope)) if key in fields else None
        for key in ("marker", "instrument")
    )
    return Corrections(
        {name: matrix_of(read_pose(pose, scope)) for name, pose in joints.items()},
        fields["frame"].text() if "frame" in fields else TOOL,
        marker,
        instrument,
        value.where,
    )


def with_calibration(text: str, model: Model, options: Options, folder: Path) -> str:
    """The robot file `text` with the model's corrections, to be saved in `folder`.

    It states what flags and the file's own name gave, and its paths lead where they led.
    """
    assert model.table and model.corrections
    table, document = model.table, yaml.compose(text)
    assert document
    entries = {key.value: node for key, node in document.value}
    for key, node in entries["parameters"].value if "parameters" in entries else ():
        node.value = options.values.get(key.value, node.value)
    for node in set(_paths(document)):
        path = Path(model.files[0]).parent / os.path.expanduser(node.value)
        if path.is_file() and not os.path.isabs(node.value):
            node.value = os.path.relpath(path, folder)
    stated = {
        "name": table.name,
        "convention": table.convention,
        "units": {"length": table.length_unit, "angle": table.angle_unit},
        "calibration": _content(model.corrections, table.length_unit, table.angle_unit),
    }
    added = yaml.compose(yaml.safe_dump(stated, sort_keys=False, default_flow_style=None))
    assert added
    entries |= {key.value: node for key, node in added.value}
    for node in dict.fromkeys(_poses(entries["calibration"])):
        node.flow_style = True
    document.value = [
        (yaml.ScalarNode("tag:yaml.org,2002:str", key), node) for key, node in entries.items()
    ]
    return str(yaml.serialize(document, allow_unicode=True, width=1000))


def _content(corrections: Corrections, length_unit: str, angle_unit: str) -> dict[str, object]:
    def pose(matrix: tf.Array) -> dict[str, list[float]]:
        parts = {"xyz": (matrix[:3, 3], length_unit), "rpy": (tf.to_rpy(matrix), angle_unit)}
        return {
            key: [
                float(f"{round(value, 12) / scale(unit) + 0.0:.10g}") for value in values.tolist()
            ]
            for key, (values, unit) in parts.items()
        }

    frames = {"marker": corrections.marker, "instrument": corrections.instrument}
    return {
        "joints": {name: pose(matrix) for name, matrix in corrections.joints.items()},
        "frame": corrections.frame,
        **{key: pose(matrix) for key, matrix in frames.items() if matrix is not None},
    }


def _entries(node: yaml.Node) -> Iterator[tuple[str, yaml.Node]]:
    """Every key, however deep, with its value."""
    if isinstance(node, yaml.MappingNode):
        for key, child in node.value:
            yield key.value, child
            yield from _entries(child)
    elif isinstance(node, yaml.SequenceNode):
        for child in node.value:
            yield from _entries(child)


def _paths(document: yaml.Node) -> Iterator[yaml.Node]:
    return (
        n
        for key, n in _entries(document)
        if key in ("file", "mesh") and isinstance(n, yaml.ScalarNode)
    )


def _poses(calibration: yaml.Node) -> Iterator[yaml.MappingNode]:
    mappings = (node for _, node in _entries(calibration) if isinstance(node, yaml.MappingNode))
    return (node for node in mappings if node.value and node.value[0][0].value == "xyz")
