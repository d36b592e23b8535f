"""A robot's links and frames in a viser scene, with the shapes of its URDF."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Shape
from kin_node.core.errors import RobotError
from kin_node.core.extras import require
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.shapes.complete import poses_over_range
from kin_node.shapes.looks import PALETTE, dress, is_bare_frame
from kin_node.urdf.bodies import complete_bodies
from kin_node.urdf.meshes import load_mesh, mesh_file

FRAMES, AXES, LABELS, COLLISION, WORKSPACE = LAYERS = (
    "Frames",
    "Joint axes",
    "Labels",
    "Collision shapes",
    "Workspace",
)
SEE_THROUGH = 0.25  # the opacity of links while frames are shown


class Scene:
    def __init__(self, api: Any, model: Model) -> None:
        self._api, self._model = api, model
        self.problems: list[str] = []
        self._layers: dict[str, list[Any]] = {layer: [] for layer in LAYERS}
        self._looks: list[tuple[Any, float | None]] = []  # each with its own opacity
        self._textured: list[tuple[Any, Any]] = []  # each with a plain copy that can be see-through
        self._shapes = self._read_shapes()
        # Nodes are numbered, because a slash in a name would nest them.
        self._root = api.add_frame("/robot", show_axes=False)
        self._links = {
            link: self._add_link(f"/robot/{number}", link)
            for number, link in enumerate(model.tree.frames)
        }

    def remove(self) -> None:
        self._root.remove()

    def pose(self, poses: Mapping[str, Array]) -> None:
        for link, node in self._links.items():
            node.position, node.wxyz = poses[link][:3, 3], _wxyz(poses[link])

    def show_layer(self, layer: str, visible: bool) -> None:
        """The costly layers are made when they are first asked for."""
        if visible and not self._layers[layer] and layer in (COLLISION, WORKSPACE):
            self._layers[layer] = self._add_solids() if layer == COLLISION else [self._add_reach()]
        for node in self._layers[layer]:
            node.visible = visible

    def see_through(self, is_on: bool) -> None:
        for node, opacity in self._looks:
            node.opacity = SEE_THROUGH if is_on else opacity
        for textured, plain in self._textured:
            textured.visible, plain.visible = not is_on, is_on

    def labels(
        self, poses: Mapping[str, Array], of_frames: bool, of_joints: bool
    ) -> list[tuple[str, Array]]:
        model = self._model
        frames = [
            (link, poses[link][:3, 3]) for link in self._links if of_frames and self._has_axes(link)
        ]
        joints = (joint for joint in model.joints if of_joints and joint.moves)
        return frames + [
            (j.name, tf.apply(poses[j.child], np.multiply(j.axis, model.size / 6))) for j in joints
        ]

    def bounds(self, poses: Mapping[str, Array]) -> tuple[Array, float]:
        """The centre and the radius of what is drawn."""
        corners = []
        for link, shapes in self._shapes.items():
            for shape in shapes:
                half = np.resize(shape.size, 3) / 2 if shape.kind == "box" else np.zeros(3)
                corners += [tf.apply(poses[link] @ shape.pose, side * half) for side in (-1, 1)]
        low, high = (
            np.min(corners or [np.zeros(3)], axis=0),
            np.max(corners or [np.zeros(3)], axis=0),
        )
        return (low + high) / 2, max(tf.norm(high - low) / 2, 0.35 * self._model.size)

    def _read_shapes(self) -> dict[str, tuple[Shape, ...]]:
        robot = self._model
        bodies = robot.bodies if robot.description else dress(robot)
        if not any(body.shapes for body in bodies.values()):
            self.problems.append("This URDF has no visuals; RViz will not show these stand-ins.")
            bodies = dress(robot)
        return {link: body.shapes for link, body in bodies.items()}

    def _has_axes(self, link: str) -> bool:
        """A table's link_i mostly coincide with its frames, which are what its reader looks for."""
        return bool(self._model.description) or is_bare_frame(link)

    def _add_link(self, path: str, link: str) -> Any:
        api, size = self._api, self._model.size
        node = api.add_frame(path, show_axes=False)
        for number, shape in enumerate(self._shapes.get(link, ())):
            try:
                self._add_look(f"{path}/{number}", shape)
            except RobotError as error:
                self.problems.append(str(error))
        if self._has_axes(link):
            self._layers[FRAMES].append(
                api.add_frame(f"{path}/axes", axes_length=size / 8, axes_radius=size / 300)
            )
        joint = self._model.tree.by_child.get(link)
        if joint and joint.moves:
            line = Shape("cylinder", (size / 400, size / 3), tf.frame_along(joint.axis))
            self._layers[AXES].append(self._add_shape(f"{path}/axis", line, color=(200, 0, 200)))
        return node

    def _add_look(self, path: str, shape: Shape) -> None:
        *color, alpha = shape.color or PALETTE["silver"]
        opacity = alpha if alpha < 1 else None
        node = self._add_shape(
            path, shape, color=tuple(round(255 * c) for c in color), opacity=opacity
        )
        self._looks.append((node, opacity))
        if not shape.color and shape.mesh.lower().endswith((".dae", ".glb", ".obj")):
            place = {"position": shape.pose[:3, 3], "wxyz": _wxyz(shape.pose)}
            self._textured.append(
                (
                    self._api.add_mesh_trimesh(f"{path}_textured", self._load_mesh(shape), **place),
                    node,
                )
            )

    def _add_solids(self) -> list[Any]:
        bodies = (
            self._model.bodies if self._model.description else self._model.derived(complete_bodies)
        )
        nodes = []
        for link, body in bodies.items():
            for number, shape in enumerate(body.solids):
                with suppress(RobotError):  # a mesh that is missing
                    path = f"{self._links[link].name}/solid_{number}"
                    look = {"color": (220, 30, 30), "wireframe": True, "flat_shading": False}
                    nodes.append(self._add_shape(path, shape, **look))
        return nodes

    def _add_reach(self) -> Any:
        model = self._model
        count = 1500 if model.loops else max(200, min(8000, 600_000 // len(model.tree.frames)))
        points = poses_over_range(model, count)[model.shown_tip][:, :3, 3]
        return self._api.add_point_cloud(
            "/robot/reach",
            points,
            (60, 130, 220),
            point_size=model.size / 400,
            point_shape="circle",
        )

    def _add_shape(self, path: str, shape: Shape, **look: Any) -> Any:
        look |= {"position": shape.pose[:3, 3], "wxyz": _wxyz(shape.pose)}
        if shape.kind == "box":
            return self._api.add_box(path, dimensions=shape.size, **look)
        if shape.kind == "cylinder":
            return self._api.add_cylinder(path, radius=shape.size[0], height=shape.size[1], **look)
        if shape.kind == "sphere":
            return self._api.add_icosphere(
                path, radius=shape.size[0], subdivisions=2 if "wireframe" in look else 3, **look
            )
        if shape.kind == "capsule":
            mesh = require("trimesh", "view").creation.capsule(shape.size[1], shape.size[0])
            return self._api.add_mesh_simple(
                path, mesh.vertices - mesh.bounds.mean(axis=0), mesh.faces, **look
            )
        mesh = self._load_mesh(shape)
        return self._api.add_mesh_simple(
            path, mesh.vertices, mesh.faces, **{"flat_shading": True, **look}
        )

    def _load_mesh(self, shape: Shape) -> Any:
        try:
            path = mesh_file(shape.mesh, self._model)
        except RobotError:
            raise RobotError(f"The mesh {shape.mesh} was not found.") from None
        try:
            return load_mesh(path).apply_scale(shape.size)
        except Exception as error:  # each mesh format's loader fails in its own way
            raise RobotError(f"The mesh {shape.mesh} cannot be read: {error}") from None


def _wxyz(pose: Array) -> Array:
    return np.roll(tf.to_quaternion(pose), 1)
