"""The Gazebo world around a robot, and the few ways in which SDF is written."""

import re
from xml.etree.ElementTree import Element, SubElement

from kin_node.core.model import Model
from kin_node.urdf.writer import rounded, xml_text

from .outline import floor_height
from .physical import physical_bodies


def empty_world(model: Model) -> str:
    """The same world without the robot, for gz_ros2_control to put it in."""
    root = Element("sdf", version="1.9")
    add_world(root, model, "dartsim")
    return xml_text(root)


def add_world(root: Element, model: Model, engine: str) -> Element:
    """Physics on this engine, a light, and a floor that suits the robot."""
    world = SubElement(root, "world", name="default")
    add(
        world,
        "physics",
        {"name": "1ms", "type": "ignored"},
        max_step_size="0.001",
        real_time_factor="1",
    )
    add(add_system(world, "Physics"), "engine", filename=f"gz-physics-{engine}-plugin")
    add_system(world, "UserCommands")
    add_system(world, "SceneBroadcaster")
    add(world, "scene", ambient="0.6 0.6 0.6 1", background="0.8 0.85 0.9 1", grid="false")
    light = {"type": "directional", "name": "sun"}
    add(
        world,
        "light",
        light,
        cast_shadows="true",
        diffuse="0.9 0.9 0.9 1",
        direction="-0.4 0.3 -0.9",
    )
    height = floor_height(model, model.derived(physical_bodies))
    floor = add(
        world, "model", {"name": "floor"}, static="true", pose=rounded((0, 0, height, 0, 0, 0))
    )
    link = SubElement(floor, "link", name="floor")
    for role in ("collision", "visual"):
        part = SubElement(link, role, name=role)
        add(
            SubElement(part, "geometry"),
            "plane",
            normal="0 0 1",
            size=rounded([8 * model.size] * 2),
        )
    add(part, "material", ambient="0.7 0.72 0.75 1", diffuse="0.7 0.72 0.75 1")
    return world


def add(
    parent: Element, tag: str, attributes: dict[str, str] | None = None, /, **texts: str
) -> Element:
    """A child, with a child of its own for each of `texts`."""
    element = SubElement(parent, tag, attributes or {})
    for name, text in texts.items():
        SubElement(element, name).text = text
    return element


def add_system(parent: Element, name: str, **texts: str) -> Element:
    """One of Gazebo's plugins, by the name of its class."""
    file = re.sub(r"(?<!^)(?=[A-Z])", "-", name).lower()
    attributes = {"filename": f"gz-sim-{file}-system", "name": f"gz::sim::systems::{name}"}
    return add(parent, "plugin", attributes, **texts)
