"""URDF to the model. The robot keeps its own names, and its text to republish."""

from dataclasses import replace

from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, at, listed, shown, unknown
from kin_node.core.joints import MOVING, Coupling, Joint, Limits
from kin_node.core.model import Model
from kin_node.core.tree import Tree
from kin_node.files.access import checked_name, located
from kin_node.files.limits import MAX_MAGNITUDE
from kin_node.options import Options

from .attributes import Dialect, numbers
from .visuals import read_body
from .xml_nodes import Tag, parse_xml

_KINDS = (*MOVING, "fixed", "planar", "floating")


def read_description(text: str, source: str, options: Options) -> Model:
    """A URDF or xacro file."""
    if (options.convention or options.length_unit or options.angle_unit) and not options.shared:
        raise at(source, "URDF has its own convention and units; drop those flags")
    options.check_none_is_for_tables(source)
    root = parse_xml(text, source)
    if source.lower().endswith(".xacro") or _needs_xacro(root):
        from .xacro_reader import expand

        expanded, included, warnings = expand(text, source, options)
        robot = read_urdf(expanded, f"{source} (expanded)")
        return replace(robot, files=included, warnings=(*warnings, *robot.warnings))
    options.check_values_are_among((), source)
    return _robot(root, text)


def read_urdf(text: str, source: str) -> Model:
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


def _robot(root: Tag, text: str) -> Model:
    if root.tag in ("sdf", "gazebo", "mujoco"):
        kind = (
            "a MuJoCo model (MJCF)" if root.tag == "mujoco" else "an SDF file, Gazebo's own format"
        )
        raise root.error(
            f"this is {kind}, and not URDF; give the URDF or xacro that it was made from"
        )
    if root.tag != "robot":
        raise root.error(f"the outer element of a URDF is <robot>, not {shown(root.tag)}")
    dialect = Dialect(root)
    links: dict[str, Tag] = {}
    for tag in root.children("link"):
        name = _name(tag, "name", dialect)
        if links.setdefault(name, tag) is not tag:
            raise tag.error(f"the link name {shown(name)} is repeated")
    if not links:
        raise root.error("the robot has no <link>")
    joints = [_joint(tag, links, dialect) for tag in root.children("joint")]
    zeros = {tag.get("name") for tag in root.children("joint") if _has_zero_limits(tag)}
    joints = _without_false_mimics(joints, dialect)
    if unlimited := [j.name for j in joints if j.moves and j.name in zeros]:
        dialect.warn(
            root,
            f"the limits of {listed(unlimited)} are 0 to 0, which is read as no limit; to lock a "
            "joint, make it fixed",
        )
    children = {joint.child for joint in joints}
    roots = [name for name in links if name not in children]
    if len(roots) > 1:
        raise links[roots[1]].error(
            f"there are {len(roots)} roots, {listed(roots)}; join all but one to the tree"
        )
    try:
        # Without a root, every link is in or below a cycle, which Tree names.
        tree = Tree(roots[0] if roots else "\0", joints)
    except RobotError as error:
        hint = (
            ". URDF cannot state a closed loop: leave one joint out, and close it under `loops` "
            "in a "
            "robot file that includes this one"
        )
        raise RobotError(f"{error}{hint * ('cycle' in str(error))}") from None
    materials = {tag.get("name", ""): tag for tag in root.iter("material") if len(tag)}
    bodies = {name: read_body(tag, materials, dialect) for name, tag in links.items()}
    name = _name(root, "name", dialect).strip() or "robot"
    return Model(name, tree, bodies=bodies, description=text, warnings=tuple(dialect.warnings))


def _name(tag: Tag, key: str, dialect: Dialect) -> str:
    if key not in tag.attrib:
        raise tag.error(f"<{tag.tag}> has no {key}")
    if not tag.attrib[key].strip():
        if key == "name":
            dialect.warn(
                tag,
                f"the name of this <{tag.tag}> is empty"
                + ", which tf refuses" * (tag.tag == "link"),
            )
        return tag.attrib[key]
    with located(tag.where):
        return checked_name(tag.attrib[key])


def _joint(tag: Tag, links: dict[str, Tag], dialect: Dialect) -> Joint:
    joint = Joint(
        _name(tag, "name", dialect),
        tag.get("type", ""),
        "",
        "",
        dialect.origin(tag),
        where=tag.where,
    )
    if joint.kind not in _KINDS:
        raise joint.error(unknown("type", joint.kind, _KINDS))
    ends = []
    for role in ("parent", "child"):
        end = tag.child(role)
        if end is None:
            raise joint.error(f"it has no <{role}>")
        ends.append(_name(end, "link", dialect))
        if ends[-1] not in links:
            raise joint.error(f"its {role} is missing: {unknown('link', ends[-1], links)}")
    joint = replace(joint, parent=ends[0], child=ends[1])
    if not joint.moves:
        return joint
    direction = numbers(tag.child("axis"), "xyz", *tf.X)
    if not tf.norm(direction):
        problem = "the axis is zero, so it cannot move and is held fixed; give it a direction"
        dialect.warnings.append(str(joint.error(problem)))
        return replace(joint, kind="fixed")
    follows = None
    if (mimic := tag.child("mimic")) is not None:
        (ratio,), (offset,) = numbers(mimic, "multiplier", 1), numbers(mimic, "offset", 0)
        follows = Coupling(((_name(mimic, "joint", dialect), ratio),), offset)
    limits = _limits(tag.child("limit"), joint, dialect)
    return replace(joint, axis=tf.unit(direction), limits=limits, follows=follows)


def _limits(tag: Tag | None, joint: Joint, dialect: Dialect) -> Limits:
    """Exporters write 0 for a limit that they do not know, and 1e16 for none."""
    keys = ("lower", "upper", "velocity", "effort")
    lower, upper, velocity, effort = (numbers(tag, key, 0)[0] for key in keys)
    stated = tag.attrib if tag is not None else {}
    if tag is not None:
        for key in ("acceleration", "deceleration", "jerk"):
            if key in stated and dialect.allows(tag, key, 2):
                numbers(tag, key, 0)
    if joint.kind != "continuous":
        if dialect.minor >= 2 and not ("lower" in stated and "upper" in stated and lower <= upper):
            raise joint.error("from URDF 1.2 on it needs a lower limit, and an upper one above it")
        if lower > upper:
            dialect.warnings.append(
                str(joint.error("its lower limit is above its upper; they are read swapped"))
            )
            lower, upper = upper, lower
    bounded = joint.kind != "continuous" and 0 < max(abs(lower), abs(upper)) <= MAX_MAGNITUDE
    return Limits(
        (lower, upper) if bounded else None,
        *(value if 0 < value <= MAX_MAGNITUDE else None for value in (velocity, effort)),
    )


def _has_zero_limits(joint: Tag) -> bool:
    limit = joint.child("limit")
    is_limited = limit is not None and joint.get("type") in ("revolute", "prismatic")
    return is_limited and numbers(limit, "lower", 0) == numbers(limit, "upper", 0) == (0,)


def _without_false_mimics(joints: list[Joint], dialect: Dialect) -> list[Joint]:
    """Published robots have these, and robot_state_publisher treats them as free joints."""
    moving = {joint.name for joint in joints if joint.moves}
    leaders = {joint.name: joint.follows.ratios[0][0] for joint in joints if joint.follows}
    circling, visited = set(), dict[str, str]()
    for start in leaders:
        name = start
        while name in leaders and name not in visited:
            visited[name], name = start, leaders[name]
        if visited.get(name) == start:
            circling.add(name)
    for index, joint in enumerate(joints):
        if joint.name in circling:
            problem = "it mimics itself, directly or in a circle, so it needs values of its own"
            joints[index] = replace(joint, follows=None)
        elif joint.follows and leaders[joint.name] not in moving:
            leader = shown(leaders[joint.name])
            problem = (
                f"it mimics {leader}, which is no moving joint, so it needs own values, or "
                f"{leader} in joint_states"
            )
            joints[index] = replace(joint, follows=None, outside_leader=joint.follows)
        else:
            continue
        dialect.warnings.append(str(joint.error(problem)))
    return joints
