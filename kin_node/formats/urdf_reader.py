"""URDF to the model. The robot keeps its own names, and its text to republish."""

import math
from contextlib import suppress
from dataclasses import replace
from xml.etree.ElementTree import Element

from ..core import transforms as tf
from ..core.bodies import Body, Color, Shape
from ..core.errors import RobotError, at, listed, shown, unknown
from ..core.model import MOVING, Coupling, Joint, Limits
from ..core.poses import Pose, from_xyz_rpy, matrix_of
from ..core.robot import Robot
from ..core.tree import Tree
from .files import checked_name, located
from .limits import MAX_MAGNITUDE
from .options import Options
from .xml_nodes import Tag, parse_xml

_KINDS = (*MOVING, "fixed", "planar", "floating")


def read_description(text: str, source: str, options: Options) -> Robot:
    """A URDF or xacro file."""
    if (options.convention or options.length_unit or options.angle_unit) and not options.shared:
        raise at(source, "URDF has its own convention and units; drop those flags")
    root = parse_xml(text, source)
    if source.lower().endswith(".xacro") or _needs_xacro(root):
        from .xacro_reader import expand

        expanded, included = expand(text, source, options)
        return replace(read_urdf(expanded, f"{source} (expanded)"), files=included)
    options.check_values_are_among((), source)
    return _robot(root, text)


def read_urdf(text: str, source: str) -> Robot:
    root = parse_xml(text, source)
    if not root.children("link") and _needs_xacro(root):
        raise at(source, "this is xacro, not URDF; expand it first, or give the file as `robot`")
    return _robot(root, text)


def _needs_xacro(root: Tag) -> bool:
    """Leftovers in parts that URDF ignores, such as <gazebo>, do not count."""
    parts = [tag for part in root.children("link") + root.children("joint") for tag in part.iter()]
    return any(tag.tag.startswith("xacro:") for tag in [*root, *parts]) or (
        "xmlns:xacro" in root.attrib
        and any("${" in text or "$(arg" in text for tag in parts for text in tag.attrib.values())
    )


def _robot(root: Tag, text: str) -> Robot:
    if root.tag != "robot":
        raise root.error(f"the outer element of a URDF is <robot>, not {shown(root.tag)}")
    links: dict[str, Tag] = {}
    for tag in root.children("link"):
        if links.setdefault(_name(tag), tag) is not tag:
            raise tag.error(f"the link name {shown(_name(tag))} is repeated")
    if not links:
        raise root.error("the robot has no <link>")
    joints = [_joint(tag, links) for tag in root.children("joint")]
    joints, remarks = _without_dangling_mimics(joints)
    children = {joint.child for joint in joints}
    roots = [name for name in links if name not in children]
    if len(roots) > 1:
        raise links[roots[1]].error(
            f"there are {len(roots)} roots, {listed(roots)}; join all but one to the tree"
        )
    # Without a root, every link is in or below a cycle, which Tree names.
    tree = Tree(roots[0] if roots else "", joints)
    materials = {tag.get("name", ""): tag for tag in root.iter("material") if len(tag)}
    bodies = {name: Body(tuple(_shapes(tag, materials))) for name, tag in links.items()}
    return Robot(_name(root), tree, bodies=bodies, description=text, remarks=tuple(remarks))


def _name(tag: Tag, key: str = "name") -> str:
    if key not in tag.attrib:
        raise tag.error(f"<{tag.tag}> has no {key}")
    with located(tag.where):
        return checked_name(tag.attrib[key])


def _numbers(tag: Tag | None, key: str, *default: float) -> tuple[float, ...]:
    text = None if tag is None else tag.get(key)
    if tag is None or text is None:
        return default
    try:
        numbers = tuple(map(float, text.split()))
    except ValueError:
        numbers = ()
    if len(numbers) != len(default) or "_" in text or not all(map(math.isfinite, numbers)):
        wanted = f"{len(default)} finite numbers" if len(default) > 1 else "a finite number"
        raise tag.error(f"<{tag.tag}>: {key} must be {wanted}, not {shown(text)}")
    if tag.tag != "limit" and max(map(abs, numbers)) > MAX_MAGNITUDE:
        raise tag.error(f"<{tag.tag}>: {key} is larger than {MAX_MAGNITUDE:g} (the limit)")
    return numbers


def _origin(tag: Tag) -> Pose:
    origin = tag.child("origin")
    return from_xyz_rpy(_numbers(origin, "xyz", 0, 0, 0), _numbers(origin, "rpy", 0, 0, 0))


def _joint(tag: Tag, links: dict[str, Tag]) -> Joint:
    joint = Joint(_name(tag), tag.get("type", ""), "", "", _origin(tag), where=tag.where)
    if joint.kind not in _KINDS:
        raise joint.error(unknown("type", joint.kind, _KINDS))
    ends = []
    for role in ("parent", "child"):
        end = tag.child(role)
        if end is None:
            raise joint.error(f"it has no <{role}>")
        ends.append(_name(end, "link"))
        if ends[-1] not in links:
            raise joint.error(f"its {role} is missing: {unknown('link', ends[-1], links)}")
    joint = replace(joint, parent=ends[0], child=ends[1])
    if not joint.moves:
        return joint
    direction = _numbers(tag.child("axis"), "xyz", *tf.X)
    with located(f"{tag.where}: joint {shown(joint.name)}"):
        axis = tf.unit(direction)
    follows = None
    if (mimic := tag.child("mimic")) is not None:
        (ratio,), (offset,) = _numbers(mimic, "multiplier", 1), _numbers(mimic, "offset", 0)
        follows = Coupling(((_name(mimic, "joint"), ratio),), offset)
    return replace(joint, axis=axis, limits=_limits(tag.child("limit"), joint), follows=follows)


def _limits(tag: Tag | None, joint: Joint) -> Limits:
    """Exporters write 0 for a limit that they do not know, and 1e16 for none."""
    lower, upper, velocity, effort = (
        _numbers(tag, key, 0)[0] for key in ("lower", "upper", "velocity", "effort")
    )
    if lower > upper and joint.kind != "continuous":
        raise joint.error("its lower limit is above its upper")
    bounded = joint.kind != "continuous" and 0 < max(abs(lower), abs(upper)) <= MAX_MAGNITUDE
    return Limits(
        (lower, upper) if bounded else None,
        *(value if 0 < value <= MAX_MAGNITUDE else None for value in (velocity, effort)),
    )


def _without_dangling_mimics(joints: list[Joint]) -> tuple[list[Joint], list[str]]:
    """Published robots have these, and robot_state_publisher treats them as free joints."""
    moving = {joint.name for joint in joints if joint.moves}
    remarks = []
    for index, joint in enumerate(joints):
        if joint.follows and (leader := joint.follows.ratios[0][0]) not in moving:
            problem = f"it mimics {shown(leader)}, which is no moving joint, so it needs own values"
            remarks.append(str(joint.error(problem)))
            joints[index] = replace(joint, follows=None)
    return joints, remarks


def _shapes(link: Tag, materials: dict[str, Element]) -> list[Shape]:
    """A faulty visual is left out: it is no reason to withhold a robot's frames."""
    shapes = []
    for visual in link.children("visual"):
        geometry = visual.find("geometry/*")
        if not isinstance(geometry, Tag):
            continue
        with suppress(RobotError):
            radius, length = _numbers(geometry, "radius", 0), _numbers(geometry, "length", 0)
            size = {
                "box": _numbers(geometry, "size", 0, 0, 0),
                "cylinder": radius + length,
                "sphere": radius,
                "mesh": _numbers(geometry, "scale", 1, 1, 1),
            }.get(geometry.tag, (0,))
            if all(size):
                pose, color = matrix_of(_origin(visual)), _color(visual, materials)
                shapes.append(Shape(geometry.tag, size, pose, color, geometry.get("filename", "")))
    return shapes


def _color(visual: Tag, materials: dict[str, Element]) -> Color | None:
    material = visual.find("material")
    if material is not None and not len(material):
        material = materials.get(material.get("name", ""))
    color = None if material is None else material.find("color")
    if not isinstance(color, Tag):
        return None
    red, green, blue, alpha = (min(max(v, 0), 1) for v in _numbers(color, "rgba", 1, 1, 1, 1))
    return red, green, blue, alpha
