"""config/display.rviz fitted to one robot, and the URDF that its slider window should see."""

import math
import re
from typing import Any
from xml.etree.ElementTree import Element, SubElement

import numpy as np
import yaml

from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.loader import config_folder
from kin_node.shapes.complete import poses_over_range
from kin_node.shapes.looks import dress
from kin_node.urdf.writer import exact, urdf_kind, xml_text

from .outline import outline

HALF_VIEW = math.tan(math.pi / 8)  # RViz's camera sees 45° from top to bottom
MOST_FRAMES = 10
MARKER_NAMESPACE = "tool_marker"


def rviz_config(model: Model, prefix: str = "", drag: bool = False, path: bool = False) -> str:
    config = yaml.safe_load((config_folder() / "display.rviz").read_text(encoding="utf-8"))
    manager = config["Visualization Manager"]
    grid, looks, frames = manager["Displays"]
    manager["Global Options"]["Fixed Frame"] = prefix + model.tree.root
    looks["TF Prefix"] = prefix.removesuffix("/")  # RViz puts the slash in itself
    count = max(8, min(200, 20_000 // len(model.tree.frames)))
    points = outline(
        model, model.bodies if model.description else dress(model), poses_over_range(model, count)
    )
    _aim(manager["Views"]["Current"], points.reshape(-1, 3), model.size)
    size = max(model.size, float(np.ptp(points[0], axis=0).max()))
    grid["Cell Size"] = float(f"{manager['Views']['Current']['Distance'] / 14:.1g}")
    cell, middle = grid["Cell Size"], (points.min(axis=(0, 1)) + points.max(axis=(0, 1))) / 2
    x, y = (round(round(part / cell) * cell, 6) for part in middle[:2].tolist())
    grid["Offset"] = {"X": x, "Y": y, "Z": round(min(0.0, float(points[0, :, 2].min())), 4)}
    shown = _frames_to_show(model)
    # An axis is a fifth of this long, which clears the generated housings.
    frames["Marker Scale"] = round(size * (0.55 if len(model.tree.leaves) == 1 else 0.35), 4)
    frames["Frames"] = {"All Enabled": False} | {
        prefix + f: {"Value": f in shown} for f in model.tree.frames
    }
    if drag:
        marker = {
            "Class": "rviz_default_plugins/InteractiveMarkers",
            "Name": "Tool",
            "Enabled": True,
        }
        manager["Displays"].append(marker | {"Interactive Markers Namespace": MARKER_NAMESPACE})
    if path:
        topic = {
            "Value": "tool_path",
            "Depth": 1,
            "Durability Policy": "Transient Local",
            "Reliability Policy": "Reliable",
        }
        line = {"Class": "rviz_default_plugins/Path", "Name": "Tool path", "Enabled": True}
        manager["Displays"].append(line | {"Topic": topic, "Color": "230; 40; 120"})
    return yaml.safe_dump(config, sort_keys=False, allow_unicode=True)


def _frames_to_show(model: Model) -> set[str]:
    """A table's own frames, to check against its drawing, unless they would smother the robot."""
    own = [
        frame for frame in model.tree.frames if model.table and re.fullmatch(r"frame_\d+", frame)
    ]
    if len(own) > MOST_FRAMES or (model.loops and len(model.files) > 1):
        own = own[:1]
    tips = [] if model.loops else [frame for frame in model.tree.leaves if frame.endswith("tool0")]
    return {*(own or [model.tree.root]), *tips[:MOST_FRAMES], model.shown_tip}


def _aim(view: dict[str, Any], points: Array, size: float) -> None:
    """As near as the camera can be with every point in a square view."""
    yaw, pitch = view["Yaw"], view["Pitch"]
    back = np.array(
        [math.cos(yaw) * math.cos(pitch), math.sin(yaw) * math.cos(pitch), math.sin(pitch)]
    )
    right = np.array([-math.sin(yaw), math.cos(yaw), 0])
    axes = np.array([right, np.cross(back, right), back])
    seen = points @ axes.T
    middle = (seen.min(axis=0) + seen.max(axis=0)) / 2
    for _ in range(20):  # what is near looks larger, which moves the middle
        offsets = seen - middle
        distance = max(
            float((np.abs(offsets[:, :2]).max(axis=1) / HALF_VIEW + offsets[:, 2]).max()), size / 2
        )
        slopes = offsets[:, :2] / np.maximum(distance - offsets[:, 2:], 1e-3 * distance)
        middle[:2] += 0.2 * distance * (slopes.min(axis=0) + slopes.max(axis=0))
    view["Distance"], view["Near Clip Distance"] = (
        round(1.05 * distance, 4),
        max(0.001, round(distance / 200, 4)),
    )
    view["Focal Point"] = dict(zip("XYZ", (middle @ axes).round(4).tolist(), strict=True))


def slider_urdf(model: Model) -> str:
    """The independent joints alone, so that joint_state_publisher_gui offers no idle slider."""
    root = Element("robot", name=model.name)
    SubElement(root, "link", name="0")
    for number, joint in enumerate(model.driven, 1):
        SubElement(root, "link", name=str(number))
        tag = SubElement(root, "joint", name=joint.name, type=urdf_kind(joint, model))
        SubElement(tag, "parent", link="0")
        SubElement(tag, "child", link=str(number))
        lower, upper = model.travel(joint)
        SubElement(
            tag, "limit", lower=exact([lower]), upper=exact([upper]), effort="1", velocity="1"
        )
    return xml_text(root)


def slider_parameters(model: Model) -> dict[str, float]:
    return {f"zeros.{j.name}": float(np.clip(j.home, *model.travel(j))) for j in model.driven}
