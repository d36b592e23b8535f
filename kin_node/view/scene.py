"""A robot's links and frames in a viser scene, with the shapes of its URDF."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.bodies import Shape
from kin_node.core.errors import RobotError
from kin_node.core.extras import require
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.shapes.looks import PALETTE, dress, is_bare_frame
from kin_node.urdf.meshes import load_mesh, mesh_file

LAYERS = ("Frames", "Joint axes", "Labels")


class Scene:
    def __init__(self, api: Any, model: Model) -> None:
        self._api, self._model = api, model
        self.problems: list[str] = []
        self._layers: dict[str, list[Any]] = {layer: [] for layer in LAYERS}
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
        for node in self._layers[layer]:
            node.visible = visible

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

    def _add_link(self, path: str, link: str) -> Any:
        api, robot, size = self._api, self._model, self._model.size
        node = api.add_frame(path, show_axes=False)
        for number, shape in enumerate(self._shapes.get(link, ())):
            try:
                self._add_shape(f"{path}/{number}", shape)
            except RobotError as error:
                self.problems.append(str(error))
        joint = robot.tree.by_child.get(link)
        # A table's link_i mostly coincide with its frames, which are what its reader looks for.
        if robot.description or is_bare_frame(link):
            axes = api.add_frame(f"{path}/axes", axes_length=size / 8, axes_radius=size / 300)
            self._layers["Frames"].append(axes)
            anchor = "bottom-left" if link.endswith("tool0") else "top-left"
            self._layers["Labels"].append(api.add_label(f"{path}/label", link, anchor=anchor))
        if joint and joint.moves:
            direction = np.array(joint.axis) * size / 6
            line = api.add_cylinder(
                f"{path}/axis",
                radius=size / 400,
                height=size / 3,
                color=(200, 0, 200),
                wxyz=_wxyz(tf.frame_along(joint.axis)),
            )
            name = api.add_label(
                f"{path}/joint", joint.name, position=direction, anchor="bottom-center"
            )
            self._layers["Joint axes"] += [line, name]
        return node

    def _add_shape(self, path: str, shape: Shape) -> None:
        *color, alpha = shape.color or PALETTE["silver"]
        place = {"position": shape.pose[:3, 3], "wxyz": _wxyz(shape.pose)}
        look = {
            "color": tuple(round(255 * c) for c in color),
            "opacity": alpha if alpha < 1 else None,
        }
        if shape.kind == "box":
            self._api.add_box(path, dimensions=shape.size, **look, **place)
        elif shape.kind == "capsule":
            mesh = require("trimesh", "view").creation.capsule(shape.size[1], shape.size[0])
            self._api.add_mesh_simple(
                path, mesh.vertices - mesh.bounds.mean(axis=0), mesh.faces, **look, **place
            )
        elif shape.kind == "cylinder":
            self._api.add_cylinder(
                path, radius=shape.size[0], height=shape.size[1], **look, **place
            )
        elif shape.kind == "sphere":
            self._api.add_icosphere(path, radius=shape.size[0], **look, **place)
        else:
            mesh = self._load_mesh(shape)
            if shape.color or not shape.mesh.lower().endswith((".dae", ".glb", ".obj")):
                self._api.add_mesh_simple(
                    path, mesh.vertices, mesh.faces, flat_shading=True, **look, **place
                )
            else:
                self._api.add_mesh_trimesh(path, mesh, **place)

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
