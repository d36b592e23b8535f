"""A world for Gazebo, in which its own joint controllers move the robot.

SDF has no starting value for a joint: zero is where the links are placed. So they are placed at
home, and each joint counts from there.

Gazebo's engine DART has no followers, and bullet-featherstone closes no loops. A robot gets the one
that it needs. Both refuse a joint that closes a loop, so that joint carries a light stub link,
which the DetachableJoint system welds to the other end.
"""

import math
import re
from pathlib import Path
from xml.etree.ElementTree import Comment, Element, SubElement

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Body, Shape
from kin_node.core.joints import Joint, Loop
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.forward import kinematics_of
from kin_node.shapes.loads import effort, loads
from kin_node.shapes.looks import PALETTE
from kin_node.shapes.masses import combined, weighed
from kin_node.shapes.rigid import RigidBodies
from kin_node.urdf.meshes import mesh_file
from kin_node.urdf.writer import exact, rounded, xml_text

from .mesh_copies import MeshCopies
from .physical import check_simulable, holding_efforts, physical_bodies
from .sdf_world import add, add_system, add_world

OVERSHOOT = 5e-5  # metres at the tool, at most
SPEED_SHARE = 0.95  # of a joint's velocity limit; at the limit itself the controller oscillates
PLAY = 1e-4  # beyond each limit, as DART can leave a joint stuck that starts exactly on one
STUB_SHARE = 0.05  # of the mass of the link that a stub hangs on


def to_sdf(model: Model, goal: Array, mesh_folder: str | None) -> tuple[str, dict[str, bytes]]:
    """The world, and its meshes. Without a folder for those, it names them where they are."""
    check_simulable(model, "Gazebo")
    root = Element("sdf", version="1.11")
    root.append(Comment(" Written by kin_node. Each joint counts from the robot's home. "))
    writer = _ModelWriter(model, goal, mesh_folder)
    engine = "bullet-featherstone" if model.tree.followers and not model.loops else "dartsim"
    add_world(root, model, engine).append(writer.tag)
    return xml_text(root), writer.copies.files


def is_geared(model: Model, joint: Joint) -> bool:
    """Whether Gazebo itself makes this joint follow its leader."""
    return bool(joint.follows) and not model.loops and len(model.couplings[joint.name].ratios) == 1


def model_name(model: Model) -> str:
    """The robot's name, as it can stand in one of Gazebo's topics."""
    name = _topic_word(model.name)
    return f"{name}_robot" if name in ("world", "floor", "sun") else name


def command_topic(model: Model, joint: Joint) -> str:
    """Where a gz.msgs.Double sets this joint's goal."""
    words = [_topic_word(other.name) for other in model.joints]
    word, number = _topic_word(joint.name), model.joints.index(joint)
    word += f"_{number}" * (words.count(word) > 1 and word != joint.name)
    return f"/model/{model_name(model)}/joint/{word}/0/cmd_pos"


def _topic_word(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9_.-]+", "_", name).strip("_") or "robot"


def _pose(pose: Array) -> str:
    return exact([*pose[:3, 3], *tf.to_rpy(pose)])


class _ModelWriter:
    """Each rigid body is a link, and every other frame is an SDF frame on it."""

    def __init__(self, model: Model, goal: Array, mesh_folder: str | None) -> None:
        self._model, self._rigid, self._mesh_folder = model, RigidBodies(model), mesh_folder
        self.copies = MeshCopies(mesh_folder or "")
        kinematics = kinematics_of(model)
        self._poses = kinematics.place(kinematics.variables(model.rest))
        self._home, self._goal = (kinematics.joint_values(q) for q in (model.rest, goal))
        self._loads = loads(model, model.derived(physical_bodies))
        self._taken = set(model.tree.frames) - {"world"}
        self._names = {f: f if _is_free_name(f) else self._new_name(f) for f in model.tree.frames}
        self._joint_names = {j.name: self._new_name(j.name) for j in model.joints if j.moves}
        self._bodies = self._rigid_bodies()
        self.tag = SubElement(Element("world"), "model", name=model_name(model))
        for frame in model.tree.frames:
            self._frame(frame)
        mount = {"name": self._new_name("world_mount"), "type": "fixed"}
        add(self.tag, "joint", mount, parent="world", child=self._names[model.tree.root])
        for joint in model.tree.downward:
            if joint.moves:
                self._joint(joint)
        for loop in model.loops:
            self._close(loop)
        add_system(self.tag, "JointStatePublisher")

    def _new_name(self, wish: str) -> str:
        """Links, frames and joints share one set of names."""
        name = wish if _is_free_name(wish) else f"{wish.replace('::', '_').strip('_')}_"
        while name in self._taken:
            name += "_joint"
        self._taken.add(name)
        return name

    def _rigid_bodies(self) -> dict[str, Body]:
        parts: dict[str, list[Body]] = {body: [] for body in self._rigid.of.values()}
        for link, body in self._model.derived(physical_bodies).items():
            parts[self._rigid.of[link]].append(body.moved(self._rigid.body_from_link[link]))
        return {name: combined(bodies) for name, bodies in parts.items()}

    def _frame(self, frame: str) -> None:
        body, name = self._rigid.of[frame], self._names[frame]
        if body == frame:
            self._link(name, self._poses[frame], self._bodies[frame])
        else:
            attributes = {"name": name, "attached_to": self._names[body]}
            add(self.tag, "frame", attributes, pose=_pose(self._rigid.body_from_link[frame]))

    def _link(self, name: str, pose: Array, body: Body) -> None:
        assert body.mass and body.center is not None and body.inertia is not None
        link = add(self.tag, "link", {"name": name}, pose=_pose(pose))
        inertial = add(link, "inertial", pose=_pose(tf.trans(body.center)), mass=f"{body.mass:.9g}")
        rows, columns = np.triu_indices(3)
        moments = {
            f"i{'xyz'[r]}{'xyz'[c]}": f"{body.inertia[r, c]:.9g}"
            for r, c in zip(rows, columns, strict=True)
        }
        add(inertial, "inertia", None, **moments)
        for number, shape in enumerate(body.shapes):
            visual = self._shape(link, "visual", number, shape)
            if shape.color or not shape.mesh:
                color = rounded(shape.color or PALETTE["silver"])
                add(visual, "material", ambient=color, diffuse=color)
        for number, shape in enumerate(body.solids):
            self._shape(link, "collision", number, shape)

    def _shape(self, link: Element, role: str, number: int, shape: Shape) -> Element:
        tag = add(link, role, {"name": f"{role}_{number}"}, pose=_pose(shape.pose))
        size = rounded(shape.size)
        if shape.kind == "mesh":
            texts = {"uri": self._uri(mesh_file(shape.mesh, self._model)), "scale": size}
        elif shape.kind == "box":
            texts = {"size": size}
        else:
            texts = dict(zip(("radius", "length"), size.split(), strict=False))
        add(SubElement(tag, "geometry"), shape.kind, None, **texts)
        return tag

    def _uri(self, mesh: Path) -> str:
        return f"file://{mesh.absolute()}" if self._mesh_folder is None else self.copies.add(mesh)

    def _joint(self, joint: Joint) -> None:
        model, name, home = self._model, self._joint_names[joint.name], self._home[joint.name]
        ends = {
            "parent": self._names[self._rigid.of[joint.parent]],
            "child": self._names[joint.child],
        }
        kind = "revolute" if joint.turns else "prismatic"
        axis = add(
            add(self.tag, "joint", {"name": name, "type": kind}, **ends),
            "axis",
            xyz=exact(joint.axis),
        )
        if joint.passive:
            return
        limit = SubElement(axis, "limit")
        if span := model.bounds.span(joint):
            SubElement(limit, "lower").text = exact([span[0] - home - PLAY])
            SubElement(limit, "upper").text = exact([span[1] - home + PLAY])
        if is_geared(model, joint):
            ((leader_name, ratio),) = model.couplings[joint.name].ratios
            leader = {"joint": self._joint_names[leader_name], "axis": "axis"}
            add(axis, "mimic", leader, multiplier=exact([ratio]), offset="0", reference="0")
            return
        speed, force = self._drive(joint)
        SubElement(limit, "effort").text = (
            f"{force:.3g}" if force != joint.limits.effort else exact([force])
        )
        SubElement(limit, "velocity").text = exact([self._speed_limit(joint)])
        add_system(
            self.tag,
            "JointPositionController",
            joint_name=name,
            topic=command_topic(model, joint),
            use_velocity_commands="true",
            cmd_max=f"{speed:.6g}",
            initial_position=exact([self._goal[joint.name] - home]),
        )

    def _speed_limit(self, joint: Joint) -> float:
        """A follower may go as fast as its leaders take it."""
        model = self._model
        ratios = model.couplings[joint.name].ratios
        return (
            sum(abs(r) * model.bounds.speed(model.tree.by_name[name]) for name, r in ratios) or 1.0
        )

    def _drive(self, joint: Joint) -> tuple[float, float]:
        """The controller's speed, and the joint's effort.

        The controller goes at full speed until it is there, and overshoots by inertia·speed² over
        twice the spare effort. So a joint with a stated effort is slowed, and any other is strong.
        """
        load, speed = self._loads[joint.name], SPEED_SHARE * self._speed_limit(joint)
        way = OVERSHOOT / (self._model.size if joint.turns else 1.0)
        force = effort(self._model, joint, load)
        if not joint.limits.effort:
            return speed, force + load.inertia * speed**2 / (2 * way)
        spare = max(force - self._model.derived(holding_efforts)[joint.name], 0.1 * force)
        unhurried = abs(self._goal[joint.name] - self._home[joint.name]) / 4  # there in 4 s
        gentle = math.sqrt(2 * way * spare / load.inertia)
        return min(speed, max(gentle, unhurried, 0.1 * speed)), force

    def _close(self, loop: Loop) -> None:
        near, far = (self._rigid.of[end] for end in loop.ends)
        stub = self._new_name(f"{loop.name}_stub")
        mass = STUB_SHARE * (self._bodies[near].mass or 1.0)
        self._link(stub, self._poses[loop.ends[0]], weighed(Body(mass=mass), ()))
        kind = {"point": "ball", "axis": "revolute", "frame": "fixed"}[loop.meet]
        attributes = {"name": self._new_name(loop.name), "type": kind}
        joint = add(self.tag, "joint", attributes, parent=self._names[near], child=stub)
        if loop.meet == "axis":
            add(joint, "axis", xyz="0 0 1")
        add_system(
            self.tag,
            "DetachableJoint",
            parent_link=self._names[far],
            child_model="__model__",
            child_link=stub,
            detach_topic=f"/model/{model_name(self._model)}/{_topic_word(stub)}/detach",
        )


def _is_free_name(name: str) -> bool:
    """SDF keeps world, __names__ and :: for itself."""
    return name != "world" and "::" not in name and not re.fullmatch(r"__.*__", name)
