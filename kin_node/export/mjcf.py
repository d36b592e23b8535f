"""A MuJoCo model whose reference pose is home, with a position servo on each independent joint.

A servo is a geared drive: its armature is GEARED times the inertia that it moves, which makes it
stiff against gravity and still critically damped at BANDWIDTH.
"""

import re
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Shape
from kin_node.core.errors import RobotError, shown
from kin_node.core.joints import TOOL, Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.shapes.loads import loads
from kin_node.shapes.looks import PALETTE
from kin_node.urdf.meshes import is_binary_stl, mesh_file
from kin_node.urdf.writer import exact, rounded, xml_text

from .contacts import ignored_pairs
from .mesh_copies import MeshCopies, obj_text
from .outline import floor_height
from .physical import check_simulable, physical_bodies

BANDWIDTH, GEARED = 25.0, 200.0  # rad/s, and a ratio
MOST_STL_FACES = 200_000  # MuJoCo refuses more
# MuJoCo reads only the first part of an OBJ file. Each of these lines starts one: "o finger"
_OBJ_PART = re.compile(rb"(?m)^[ \t]*(?:o|g|usemtl)(?:[ \t].*)?\r?\n")
_TIGHT = {"solref": "0.003 1", "solimp": "0.999 0.9999 0.001"}


def to_mjcf(model: Model, mesh_folder: str | None) -> tuple[str, dict[str, bytes]]:
    """The model, and its meshes. Without a folder for those, it names them where they are."""
    check_simulable(model, "MuJoCo")
    writer = _Writer(model, mesh_folder)
    return xml_text(writer.root), writer.copies.files


def _placed(pose: Array) -> dict[str, str]:
    return {"pos": exact(pose[:3, 3]), "quat": exact(np.roll(tf.to_quaternion(pose), 1))}


class _Writer:
    def __init__(self, model: Model, mesh_folder: str | None) -> None:
        self._model, self._mesh_folder = model, mesh_folder
        self._bodies = model.derived(physical_bodies)
        self._values = kinematics_of(model).joint_values(model.rest)
        self._inertias = {name: load.inertia for name, load in loads(model, self._bodies).items()}
        self._meshes: dict[tuple[str, tuple[float, ...]], str] = {}
        self.copies = MeshCopies(mesh_folder or "")
        self.root = Element("mujoco", model=model.name)
        SubElement(
            self.root,
            "compiler",
            angle="radian",
            inertiafromgeom="false",
            balanceinertia="true",
            autolimits="true",
        )
        SubElement(self.root, "option", timestep="0.001", integrator="implicitfast")
        self._assets = SubElement(self.root, "asset")
        self._elements = self._tree(self._world())
        contact = SubElement(self.root, "contact")
        for first, second, _ in ignored_pairs(model, self._bodies):
            SubElement(
                contact, "exclude", body1=self._body_name(first), body2=self._body_name(second)
            )
        self._equalities()
        self._servos()

    def _body_name(self, link: str) -> str:
        return "world_link" if link == "world" else link  # MuJoCo keeps that name for itself

    def _world(self) -> Element:
        world, size = SubElement(self.root, "worldbody"), self._model.size
        low = floor_height(self._model, self._bodies)
        SubElement(
            world, "light", pos=rounded((size, -size, 3 * size)), dir="-1 1 -3", directional="true"
        )
        SubElement(
            world,
            "geom",
            name="floor",
            type="plane",
            pos=rounded((0, 0, low)),
            size=rounded((3 * size, 3 * size, 0.1)),
            rgba="0.8 0.82 0.85 1",
        )
        return world

    def _tree(self, world: Element) -> dict[str, Element]:
        robot = self._model
        elements = {robot.tree.root: self._link(world, robot.tree.root, None)}
        for joint in robot.tree.downward:
            elements[joint.child] = self._link(elements[joint.parent], joint.child, joint)
        if TOOL not in elements:
            SubElement(
                elements[robot.shown_tip], "site", name=TOOL, size=rounded([0.004 * robot.size])
            )
        return elements

    def _link(self, parent: Element, link: str, joint: Joint | None) -> Element:
        pose = (
            joint.parent_from_child(self._values.get(joint.name, 0.0)) if joint else tf.identity()
        )
        tag, body = (
            SubElement(parent, "body", _placed(pose), name=self._body_name(link)),
            self._bodies.get(link, Body()),
        )
        size = self._model.size
        if body.has_mass and body.center is not None and body.inertia is not None:
            moments = " ".join(
                f"{m:.9g}" for m in body.inertia[(0, 1, 2, 0, 0, 1), (0, 1, 2, 1, 2, 2)]
            )
            SubElement(
                tag,
                "inertial",
                pos=rounded(body.center),
                mass=f"{body.mass:.9g}",
                fullinertia=moments,
            )
        if joint and joint.moves:
            self._joint(tag, joint)
        SubElement(tag, "site", name=link, size=rounded([0.004 * size]))
        for shape in body.shapes:
            self._geom(
                tag,
                shape,
                contype="0",
                conaffinity="0",
                group="2",
                rgba=rounded(shape.color or PALETTE["silver"]),
            )
        for shape in body.solids:
            self._geom(tag, shape, group="3")
        return tag

    def _joint(self, body: Element, joint: Joint) -> None:
        inertia, is_driven = self._inertias[joint.name], joint in self._model.driven
        tag = SubElement(
            body,
            "joint",
            name=joint.name,
            type="hinge" if joint.turns else "slide",
            axis=exact(joint.axis),
        )
        tag.set("ref", exact([self._values[joint.name]]))
        tag.set("armature", f"{inertia * (GEARED if is_driven else 0.01):.6g}")
        if not is_driven:
            tag.set("damping", f"{0.1 * inertia:.6g}")
        if (is_driven or joint in self._model.bounds.sums) and (span := self._range(joint)):
            tag.set("range", span)

    def _range(self, joint: Joint) -> str | None:
        """MuJoCo refuses a range of no width, so a locked joint gets a hair's breadth."""
        span, hair = self._model.bounds.span(joint), 1e-8 * self._model.bounds.is_locked(joint)
        return exact((span[0] - hair, span[1] + hair)) if span else None

    def _geom(self, body: Element, shape: Shape, **attributes: str) -> None:
        if shape.kind == "mesh":
            attributes["mesh"] = self._mesh(shape)
        else:
            sides = (
                shape.extent[1]
                if shape.kind == "box"
                else (shape.size[0], *(s / 2 for s in shape.size[1:]))
            )
            attributes["size"] = " ".join(f"{max(abs(side), 1e-9):.9g}" for side in sides)
        SubElement(body, "geom", _placed(shape.pose) | attributes, type=shape.kind)

    def _mesh(self, shape: Shape) -> str:
        key = shape.mesh, shape.size
        if key not in self._meshes:
            self._meshes[key] = f"mesh_{len(self._meshes)}"
            file = self._mesh_file(mesh_file(shape.mesh, self._model))
            SubElement(
                self._assets,
                "mesh",
                name=self._meshes[key],
                file=file,
                scale=exact(shape.size),
                inertia="shell",
            )
        return self._meshes[key]

    def _mesh_file(self, path: Path) -> str:
        """MuJoCo reads an OBJ of one part, and a binary STL; anything else is converted."""
        data, suffix = path.read_bytes(), path.suffix.lower()
        is_read = {
            ".obj": not _OBJ_PART.search(data, max(data.find(b"\nf "), 0) or len(data)),
            ".stl": is_binary_stl(data) and len(data) <= 84 + 50 * MOST_STL_FACES,
        }.get(suffix, False)
        if self._mesh_folder is None:
            if not is_read:
                raise RobotError(
                    f"MuJoCo cannot read the mesh {shown(path.name)}; with -o FILE it is converted"
                )
            return str(path.absolute())
        if is_read:
            return self.copies.add(path)
        converted = _OBJ_PART.sub(b"", data) if suffix == ".obj" else obj_text(path).encode()
        return f"{self.copies.store({f'{path.stem}.obj': converted})}/{path.stem}.obj"

    def _equalities(self) -> None:
        """MuJoCo counts each from the reference pose, which is home, so no offset appears."""
        robot = self._model
        tendons, equality = SubElement(self.root, "tendon"), SubElement(self.root, "equality")
        for joint in robot.tree.followers:
            ratios = robot.couplings[joint.name].ratios
            if len(ratios) == 1:
                SubElement(
                    equality,
                    "joint",
                    _TIGHT,
                    joint1=joint.name,
                    joint2=ratios[0][0],
                    polycoef=exact([0, ratios[0][1], 0, 0, 0]),
                )
                continue
            tendon = SubElement(tendons, "fixed", name=joint.name)
            for name, ratio in ((joint.name, -1.0), *ratios):
                SubElement(tendon, "joint", joint=name, coef=exact([ratio]))
            SubElement(equality, "tendon", _TIGHT, tendon1=joint.name)
        for number, loop in enumerate(robot.loops):
            SubElement(
                equality,
                "weld" if loop.meet == "frame" else "connect",
                _TIGHT,
                site1=loop.ends[0],
                site2=loop.ends[1],
            )
            if loop.meet == "axis":  # a second shared point makes a hinge of a ball joint
                names = [f"{end}/axis_{number}" for end in loop.ends]
                for end, name in zip(loop.ends, names, strict=True):
                    SubElement(
                        self._elements[end],
                        "site",
                        name=name,
                        pos=rounded((0, 0, 0.2 * robot.size)),
                        group="4",
                    )
                SubElement(equality, "connect", _TIGHT, site1=names[0], site2=names[1])

    def _servos(self) -> None:
        actuators = SubElement(self.root, "actuator")
        for joint in self._model.driven:
            inertia = (1 + GEARED) * self._inertias[joint.name]
            tag = SubElement(
                actuators,
                "position",
                name=joint.name,
                joint=joint.name,
                kp=f"{inertia * BANDWIDTH**2:.6g}",
                kv=f"{2 * inertia * BANDWIDTH:.6g}",
            )
            if span := self._range(joint):
                tag.set("ctrlrange", span)
        order = [tag.attrib["name"] for tag in self._elements[self._model.tree.root].iter("joint")]
        key = SubElement(SubElement(self.root, "keyframe"), "key", name="home")
        if order:
            key.attrib.update(
                qpos=exact(self._values[name] for name in order), ctrl=exact(self._model.rest)
            )
