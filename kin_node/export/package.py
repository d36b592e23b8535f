"""A NAME_description package. It needs only stock ROS 2, unless URDF cannot state the machine."""

import os
import re
import shlex
from copy import deepcopy
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement
from xml.parsers import expat
from xml.sax.saxutils import escape

from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.files.access import STDIN, located
from kin_node.loader import config_folder
from kin_node.options import FLAGS, Options
from kin_node.urdf.meshes import companions, mesh_file
from kin_node.urdf.writer import exact, to_urdf, urdf_kind, written_span, xml_text
from kin_node.urdf.xml_nodes import parse_xml, well_formed

from .control import DEPENDENCIES, control_files, first_move, parameter_file
from .launch_text import display_launch
from .mesh_copies import MeshCopies
from .moveit import MOVEIT_DEPENDENCIES, moveit_files
from .rviz import rviz_config, slider_parameters, slider_urdf
from .srdf import to_srdf

_PACKAGE_XML = """\
<?xml version="1.0"?>
<package format="3">
  <name>{package}</name>
  <version>0.1.0</version>
  <description>The URDF of {title}.</description>
  <maintainer email="you@example.com">Your name</maintainer>
  <license>TODO: choose a licence</license>
  <buildtool_depend>ament_cmake</buildtool_depend>
{dependencies}
  <export>
    <build_type>ament_cmake</build_type>
  </export>
</package>
"""
_CMAKE = """\
cmake_minimum_required(VERSION 3.8)
project({package} NONE)

find_package(ament_cmake REQUIRED)
install(DIRECTORY {folders} DESTINATION share/${{PROJECT_NAME}})
{more}ament_package()
"""
_HIDDEN_FILE = "install(FILES .setup_assistant DESTINATION share/${PROJECT_NAME})\n"
_NEEDED = (
    "ament_index_python",
    "joint_state_publisher_gui",
    "launch",
    "launch_ros",
    "rviz2",
    "xacro",
)
# By tag, the attributes that hold a name of the robot's own.
_NAMES = {
    **dict.fromkeys(
        ("link", "joint", "material", "transmission", "actuator", "ros2_control"), "name"
    ),
    "parent": "link",
    "child": "link",
    "mimic": "joint",
    "gazebo": "reference",
}


def package_files(
    model: Model, options: Options, control: str | None = None, moveit: bool = False
) -> tuple[str, dict[str, str | bytes]]:
    """The package's name, and the content of each of its files."""
    name = re.sub(r"[^a-z0-9]+", "_", model.name.lower()).strip("_")
    name = name if name[:1].isalpha() else f"robot_{name}".rstrip("_")
    package = f"{name}_description"
    urdf = to_urdf(model)
    root = _parsed(urdf)
    files: dict[str, str | bytes] = dict(_gather_meshes(root, package, model))
    is_unchanged = not (_narrow_limits(root, model) or files or parse_xml(urdf, name).mended)
    if control:
        controlled = deepcopy(root)
        for block in controlled.findall("ros2_control") if moveit else ():
            controlled.remove(block)  # MoveIt's demonstration must not reach for the real hardware
        files |= control_files(model, controlled, package, name, control)
    files |= moveit_files(model, package, name, control == "gazebo") if moveit else {}
    files |= _robot_files(model, options) if model.exceeds_urdf else {}
    files |= {
        "README.md": _readme(model, package, control, moveit),
        "config/sliders.urdf": slider_urdf(model),
        "config/sliders.yaml": parameter_file({"/**": {"rate": 30, **slider_parameters(model)}}),
        "launch/display.launch.py": display_launch(package, f"{name}.urdf", model.exceeds_urdf),
        "rviz/display.rviz": rviz_config(model),
        f"srdf/{name}.srdf": to_srdf(model),
        f"urdf/{name}.urdf": urdf if is_unchanged else xml_text(root),
        f"urdf/{name}.xacro": _macro(root, f"{name}_robot"),
    }
    needed = (
        *_NEEDED,
        "kin_node" if model.exceeds_urdf else "robot_state_publisher",
        *DEPENDENCIES.get(control or "", ()),
        *(MOVEIT_DEPENDENCIES if moveit else ()),
    )
    dependencies = "\n".join(f"  <exec_depend>{each}</exec_depend>" for each in sorted(needed))
    folders = " ".join(sorted({path.partition("/")[0] for path in files if "/" in path}))
    return package, files | {
        "package.xml": _PACKAGE_XML.format(
            package=package, title=escape(model.name), dependencies=dependencies
        ),
        "CMakeLists.txt": _CMAKE.format(
            package=package, folders=folders, more=_HIDDEN_FILE * moveit
        ),
    }


def _readme(model: Model, package: str, control: str | None, moveit: bool) -> str:
    parts = [f"# {package}"]
    if model.exceeds_urdf:
        parts += [
            "This package needs kin_node, which rosdep cannot install. Put a copy of kin_node's "
            "source beside it in your workspace's src folder, and colcon builds both."
        ]
    parts += [
        "Build it with colcon, and show the robot:",
        f"    ros2 launch {package} display.launch.py",
    ]
    if moveit:
        parts += ["Or plan with MoveIt:", f"    ros2 launch {package} moveit.launch.py"]
    if control:
        windowless = " (headless:=true rviz:=false opens no window)" * (control == "gazebo")
        parts += [
            f"Or start only the controllers{windowless}:",
            f"    ros2 launch {package} control.launch.py",
        ]
        parts += ["Then move the arm from another terminal:", f"    {first_move(model)}"]
    return "\n\n".join(parts) + "\n"


def _parsed(urdf: str) -> Element:
    """With its texts, and with prefixes left as they are, declared or not."""
    builder, parser = ElementTree.TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler = builder.data
    parser.Parse(f"<_>{well_formed(urdf)}</_>", True)
    return next(tag for tag in builder.close() if tag.tag == "robot")


def _gather_meshes(root: Element, package: str, model: Model) -> dict[str, bytes]:
    """Copy the meshes in, so that the package works on another machine."""
    copies = MeshCopies("meshes")
    for tag in (*root.iter("mesh"), *root.iter("texture")):
        address = tag.get("filename", "")
        if address and re.match(r"(?!\w+://)|file://|package://", address):
            with located(model.files[0]):
                tag.set("filename", f"package://{package}/{copies.add(mesh_file(address, model))}")
    return copies.files


def _narrow_limits(root: Element, model: Model) -> bool:
    """Write what followers leave of their leaders' ranges, which ROS's tools do not work out."""
    joints = {j.name: j for j in model.driven if model.bounds.span(j) != j.limits.span}
    for tag in root.findall("joint"):
        if joint := joints.get(tag.get("name", "")):
            limit = tag.find("limit")
            limit = SubElement(tag, "limit", effort="0", velocity="0") if limit is None else limit
            lower, upper = exact(written_span(joint, model)).split()
            limit.attrib.update(lower=lower, upper=upper)
            tag.set("type", urdf_kind(joint, model))
    return bool(joints)


def _robot_files(model: Model, options: Options) -> dict[str, str | bytes]:
    """The robot's own files as they lie to each other, and the flags that they were read with."""
    if STDIN in model.files:
        raise RobotError("this package must carry the robot file; give a file, not stdin")
    main, *others = (Path(os.path.abspath(file)) for file in model.files)
    paths = [
        main,
        *(
            path
            for path in others
            if config_folder() not in path.parents or config_folder() in main.parents
        ),
    ]
    meshes = {
        s.mesh
        for body in model.bodies.values()
        for s in body.shapes + body.solids
        if s.mesh and not s.mesh.startswith("package://")
    }
    for mesh in (mesh_file(address, model) for address in sorted(meshes)):
        paths += (Path(os.path.abspath(path)) for path in (mesh, *companions(mesh)))
    top = os.path.commonpath([path.parent for path in paths])
    places = {path: f"config/robot/{path.relative_to(top).as_posix()}" for path in paths}
    parameters = {flag: getattr(options, flag) for flag in FLAGS if getattr(options, flag)}
    parameters["set"] = shlex.join(f"{name}={value}" for name, value in options.values.items())
    files: dict[str, str | bytes] = {place: path.read_bytes() for path, place in places.items()}
    return files | {
        "config/robot_file.txt": places[main] + "\n",
        "config/state_publisher.yaml": parameter_file({"/**": parameters}),
    }


def _macro(root: Element, name: str) -> str:
    """Materials get the prefix too, since a second copy of the robot may not repeat a name."""
    document = Element("robot", {"xmlns:xacro": "http://www.ros.org/wiki/xacro"})
    macro = SubElement(document, "xacro:macro", name=name, params="prefix:=''")
    macro.extend(deepcopy(part) for part in root if not part.tag.startswith("xacro:"))
    own = {part.get("name") for part in root if part.tag in ("link", "joint")}

    def escaped(text: str, is_name: bool) -> str:
        return "${prefix}" * is_name + re.sub(r"\$+[{(]", r"$\g<0>", text)

    for tag in list(macro.iter())[1:]:
        for prefix in {word.partition(":")[0] for word in (tag.tag, *tag.attrib) if ":" in word}:
            if prefix not in ("xml", "xmlns", "xacro"):
                document.set(f"xmlns:{prefix}", root.get(f"xmlns:{prefix}", prefix))
        for key, text in tag.attrib.items():
            tag.set(key, escaped(text, key == _NAMES.get(tag.tag)))
        if text := (tag.text or "").strip():  # plugins name links and joints in their texts
            tag.text = escaped(text, text in own)
    return xml_text(document)
