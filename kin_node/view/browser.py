"""The browser view: a viser server with the scene, a slider for each joint, and the tool's pose.

viser's callbacks run on other threads, so none does any work. The owner's loop calls `follow`,
which looks at the controls and redraws.
"""

from __future__ import annotations

import html
import io
import math
import socket
from collections.abc import Mapping
from contextlib import redirect_stdout
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.errors import LoopError, RobotError
from kin_node.core.extras import require
from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.chain import Chain
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.loops import solver_of
from kin_node.values.units import scale

from .handle import Handle
from .scene import LAYERS, Scene

MOST_DRAGGED = 50  # joints


class BrowserView:
    def __init__(
        self, model: Model, host: str = "127.0.0.1", port: int = 8080, sliders_enabled: bool = True
    ) -> None:
        viser = require("viser", "view")
        _check_can_listen(host, port)
        with redirect_stdout(io.StringIO()):
            self._server = server = viser.ViserServer(host, port, label="kin view", verbose=False)
        self.address = f"http://{f'[{host}]' if ':' in host else host}:{server.get_port()}"
        # The share button would open a tunnel to the internet.
        server.gui.configure_theme(
            show_share_button=False, show_logo=False, control_layout="collapsible"
        )
        self._error, self._readout = server.gui.add_html(""), server.gui.add_html("")
        self._status, self._title = server.gui.add_html(""), server.gui.add_html("")
        self._handle: Handle | None = None
        self._tool = tf.identity()
        self._layers = {layer: server.gui.add_checkbox(layer, False) for layer in LAYERS}
        self._sliders_enabled = sliders_enabled
        self._sliders: dict[str, Any] = {}
        self._scene: Scene | None = None
        self._values: dict[str, float] = {}
        self.show(model)

    def __enter__(self) -> BrowserView:
        return self

    def __exit__(self, *_: object) -> None:
        with redirect_stdout(io.StringIO()):
            self._server.stop()

    @property
    def values(self) -> Array:
        return np.array([self._values[name] for name in self.robot.joint_names])

    def show(self, model: Model) -> None:
        """Replace the robot. Joints that keep their name keep their value."""
        first = self._scene is None
        if self._scene:
            self._scene.remove()
        for slider in self._sliders.values():
            slider.remove()
        self.robot, self._scene = model, Scene(self._server.scene, model)
        self._values = {
            joint.name: float(
                np.clip(self._values.get(joint.name, joint.home), *model.travel(joint))
            )
            for joint in model.driven
        }
        self._sliders = {joint.name: self._add_slider(joint) for joint in model.driven}
        if self._handle:
            self._handle.remove()
        can_drag = (
            self._sliders_enabled
            and 0 < len(Chain.of(model, tip=model.shown_tip).drivers) <= MOST_DRAGGED
        )
        self._handle = Handle(self._server, model) if can_drag else None
        # viser has no call for the tab's title; a picture that fails to load sets it from its text.
        title = html.escape(f"{model.name} - kin view")
        self._title.content = (
            f'<img hidden src="data:," alt="{title}" onerror="document.title=this.alt">'
        )
        self._positions = {name: slider.value for name, slider in self._sliders.items()}
        self._visible: dict[str, bool] = {}
        self._assembly = solver_of(model).home if model.loops else None
        self.show_error(" ".join(self._scene.problems[:3]))
        poses = self._draw()
        if poses is None:  # the loops do not close at the values that were kept
            poses = kinematics_of(model).frames(model.home)
            self._scene.pose(poses)
        if self._handle:
            self._handle.status = self._handle.warning_at(self.values)
        if first:
            self._aim(*self._scene.bounds(poses))
        self.follow({})

    def show_error(self, text: str) -> None:
        self._error.content = _paragraph(text, "color:#c22;font-weight:600")

    def follow(self, heard: Mapping[str, float]) -> None:
        """Take in what the user did, and joint values from elsewhere."""
        before = dict(self._values)
        solved = self._handle.dragged(self.values, self._tool) if self._handle else None
        if solved is not None:
            heard = dict(zip(self.robot.joint_names, solved.tolist(), strict=True))
        for joint in self.robot.driven:
            name, slider, factor = joint.name, self._sliders[joint.name], scale(self._unit(joint))
            if name in heard:
                self._values[name] = value = heard[name]
                shown = math.remainder(value, math.tau) if joint.kind == "continuous" else value
                slider.value = self._positions[name] = round(shown / factor, 3)
            elif (position := slider.value) != self._positions[name] and math.isfinite(position):
                self._positions[name], self._values[name] = position, position * factor
        if self._sliders_enabled and self.robot.bounds.sums and self._values != before:
            self._keep_within_limits()
        if self._values != before or solved is not None:
            is_closed = self._draw() is not None
            if self._handle and solved is None and is_closed:
                self._handle.status = self._handle.warning_at(self.values)
        status = _paragraph(
            self._handle.status if self._handle else "", "color:#c60;font-weight:600"
        )
        if self._status.content != status:
            self._status.content = status
        for layer, checkbox in self._layers.items():
            if self._scene and self._visible.get(layer) != checkbox.value:
                self._visible[layer] = checkbox.value
                self._scene.show_layer(layer, self._visible[layer])

    def _keep_within_limits(self) -> None:
        """Sliders cannot show the limits of a follower of several joints, so they are set back."""
        within = self.robot.bounds.nearest(self.values)
        for joint, value in zip(self.robot.driven, within.tolist(), strict=True):
            if abs(value - self._values[joint.name]) > 1e-9:
                self._values[joint.name] = value
                position = round(value / scale(self._unit(joint)), 3)
                self._sliders[joint.name].value = self._positions[joint.name] = position

    def _unit(self, joint: Joint) -> str:
        return self._units()[joint.turns]

    def _units(self) -> tuple[str, str]:
        table = self.robot.table
        return (table.length_unit, table.angle_unit) if table else ("m", "rad")

    def _add_slider(self, joint: Joint) -> Any:
        unit = self._unit(joint)
        lower, upper = (round(end / scale(unit), 4) for end in self.robot.travel(joint))
        step = 10.0 ** math.floor(math.log10(max(upper - lower, 1e-3) / 300))
        return self._server.gui.add_slider(
            f"{joint.name} [{unit}]",
            lower,
            upper,
            min(step, upper - lower) or step,
            min(max(round(self._values[joint.name] / scale(unit), 4), lower), upper),
            disabled=not self._sliders_enabled or lower == upper,
        )

    def _draw(self) -> dict[str, Array] | None:
        robot, variables = self.robot, self.values
        if robot.loops:
            solver = solver_of(robot)
            try:
                self._assembly = solver.solve(variables[solver.columns], self._assembly)
            except LoopError as error:
                self._readout.content = _paragraph(f"{error} (showing the last pose)", "color:#c22")
                return None
            variables = np.concatenate((variables, solver.passive_values(self._assembly)))
        poses = kinematics_of(robot).place(variables)
        assert self._scene
        with self._server.atomic():
            self._scene.pose(poses)
            self._tool = poses[robot.shown_tip]
            if self._handle:
                self._handle.place(self._tool)
            self._readout.content = _paragraph(self._pose_text(poses), "font-family:monospace")
        return poses

    def _pose_text(self, poses: Mapping[str, Array]) -> str:
        tip = self.robot.shown_tip
        lines = [f"{self.robot.name}: {tip} in {self.robot.tree.root}"]
        parts = (poses[tip][:3, 3], tf.to_rpy(poses[tip]))
        for title, values, unit in zip(("xyz", "rpy"), parts, self._units(), strict=True):
            digits = 4 if unit in ("m", "rad") else 2
            numbers = (f"{v:.{digits}f}" for v in (values / scale(unit)).round(digits) + 0.0)
            lines.append(f"{title} {' '.join(numbers)} {unit}")
        return "\n".join(lines)

    def _aim(self, center: Array, radius: float) -> None:
        server, size = self._server, self.robot.size
        cell = 10.0 ** round(math.log10(size / 8))
        server.scene.add_grid(
            "/grid",
            30 * cell,
            30 * cell,
            cell_size=cell,
            section_size=5 * cell,
            position=(0, 0, -0.035 * size),
            section_color=(185, 185, 185),
            cell_color=(220, 220, 220),
        )
        camera = server.initial_camera
        camera.look_at = center
        camera.position = center + radius * np.array([2.4, -2.9, 1.8])
        camera.fov, camera.near = math.radians(40), size / 100


def _paragraph(text: str, style: str) -> str:
    style += ";white-space:pre-wrap;overflow-wrap:anywhere;font-size:0.8em;padding:0.4em 0.9em"
    return f'<div style="{style}">{html.escape(text)}</div>' if text else ""


def _check_can_listen(host: str, port: int) -> None:
    """viser tries the next port on any failure, and would hang on an address that is not ours."""
    if not 1 <= port <= 65000:
        raise RobotError(f"--port {port} is not between 1 and 65000")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, 0), family=family).close()
    except (OSError, UnicodeError, TypeError) as error:
        raise RobotError(f"cannot listen on {host}: {error}") from None
