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

from kin_node.core.errors import LoopError, RobotError
from kin_node.core.extras import require
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.chain import Chain
from kin_node.kinematics.forward import kinematics_of
from kin_node.kinematics.loops import solver_of
from kin_node.motion.log import JointLog

from . import panels
from .handle import Handle
from .labels import Labels
from .playback import Playback
from .row_figure import RowFigure
from .scene import AXES, FRAMES, LABELS, LAYERS, Scene
from .sliders import Sliders

MOST_DRAGGED = 50  # joints
NO_ROW = "none"


class BrowserView:
    def __init__(
        self,
        model: Model,
        host: str = "127.0.0.1",
        port: int = 8080,
        sliders_enabled: bool = True,
        log: JointLog | None = None,
    ) -> None:
        viser = require("viser", "view")
        _check_can_listen(host, port)
        with redirect_stdout(io.StringIO()):
            self._server = server = viser.ViserServer(host, port, label="kin view", verbose=False)
        self.address = f"http://{f'[{host}]' if ':' in host else host}:{server.get_port()}"
        self._sliders_enabled, self._labels = sliders_enabled, Labels(server)
        self._lay_out(in_degrees=not model.table or model.table.angle_unit == "deg")
        self._parts: list[Any] = []  # all that belongs to one robot, and goes with it
        self._figure: RowFigure | None = None
        self._build(model, {}, log)
        self._aim(*self._scene.bounds(self._poses))

    def __enter__(self) -> BrowserView:
        return self

    def __exit__(self, *_: object) -> None:
        with redirect_stdout(io.StringIO()):
            self._server.stop()

    @property
    def values(self) -> Array:
        return self._sliders.q

    def show(self, model: Model, log: JointLog | None = None) -> None:
        """Replace the robot. Joints that keep their name keep their value."""
        for part in (*self._parts, self._sliders):
            part.remove()
        self._build(model, self._sliders.values, log)

    def show_error(self, text: str) -> None:
        self._error.content = panels.paragraph(text, "color:#c22;font-weight:600")

    def follow(self, heard: Mapping[str, float]) -> None:
        """Take in what the user did, and joint values from elsewhere."""
        tool = self._poses[self.model.shown_tip]
        asked = self._handle.asked(self.values, tool, self._units) if self._handle else None
        if asked is not None:
            heard = dict(zip(self.model.joint_names, asked.tolist(), strict=True))
        has_moved = self._sliders.update(
            {**(self._playback.values() if self._playback else {}), **heard}
        )
        if self._apply_switches() or has_moved or asked is not None:
            self._draw()
        if self._handle and has_moved and asked is None:
            self._handle.status = self._handle.warning_at(self.values)
        status = panels.status_line(
            self._open_loop or (self._handle.status if self._handle else "")
        )
        if self._status.content != status:
            self._status.content = status
        self._labels.show(self._wanted_labels)

    @property
    def _units(self) -> panels.Units:
        length = self.model.table.length_unit if self.model.table else "m"
        return length, "deg" if self._degrees.value else "rad"

    def _lay_out(self, in_degrees: bool) -> None:
        gui = self._server.gui
        # The share button would open a tunnel to the internet.
        gui.configure_theme(show_share_button=False, show_logo=False, control_layout="collapsible")
        self._error, self._readout, self._status, self._title = (gui.add_html("") for _ in range(4))
        self._joints, self._moves, self._rows = map(gui.add_folder, ("Joints", "Move", "Table"))
        with self._rows:
            self._row, self._table = gui.add_dropdown("Draw row", [NO_ROW]), gui.add_html("")
        with gui.add_folder("Show"):
            self._layers = {layer: gui.add_checkbox(layer, False) for layer in LAYERS}
            self._degrees = gui.add_checkbox("Degrees", in_degrees)
        with gui.add_folder("The tool's 4x4"):
            self._matrix = gui.add_html("")

    def _build(self, model: Model, values: Mapping[str, float], log: JointLog | None) -> None:
        server = self._server
        self.model, self._scene = model, Scene(server.scene, model)
        self._add_sliders(values)
        can_drag = (
            self._sliders_enabled
            and 0 < len(Chain.of(model, tip=model.shown_tip).drivers) <= MOST_DRAGGED
        )
        with self._moves:
            self._playback = Playback(server, model, log) if log else None
            self._handle = Handle(server, model) if can_drag else None
        self._parts = [part for part in (self._scene, self._handle, self._playback) if part]
        rows = model.table.rows[: panels.MOST_ROWS] if model.table else ()
        self._row.options = [
            NO_ROW,
            *(f"{number} {row.name}" for number, row in enumerate(rows, 1)),
        ]
        self._rows.visible, self._moves.visible = bool(rows), bool(can_drag or log)
        # viser has no call for the tab's title; a picture that fails to load sets it from its text.
        title = html.escape(f"{model.name} - kin view")
        self._title.content = (
            f'<img hidden src="data:," alt="{title}" onerror="document.title=this.alt">'
        )
        self._assembly = solver_of(model).home if model.loops else None
        self._closed, self._open_loop = kinematics_of(model).variables(model.home), ""
        self._poses = kinematics_of(model).place(self._closed)
        self._switches: list[object] = []
        self.show_error(" ".join(self._scene.problems[:3]))
        self.follow({})

    def _add_sliders(self, values: Mapping[str, float]) -> None:
        self._slider_units = self._units
        with self._joints:
            self._sliders = Sliders(
                self._server.gui, self.model, self._units, values, self._sliders_enabled
            )

    def _apply_switches(self) -> bool:
        """True if a checkbox or the chosen row has changed."""
        switches = [control.value for control in (self._row, self._degrees, *self._layers.values())]
        if switches == self._switches:
            return False
        self._switches = switches
        if self._slider_units != self._units:
            self._sliders.remove()
            self._add_sliders(self._sliders.values)
        for layer, checkbox in self._layers.items():
            self._scene.show_layer(layer, checkbox.value)
        if self._figure:
            self._figure.remove()
        chosen = self._row.options.index(self._row.value) - 1 if self._row.value != NO_ROW else None
        self._figure = None if chosen is None else RowFigure(self._server.scene, self.model, chosen)
        if self._handle:  # it would hide what is drawn of a row at the wrist
            self._handle.show(chosen is None)
        self._scene.see_through(self._layers[FRAMES].value or chosen is not None)
        if self.model.table and self.model.table.rows:
            self._table.content = panels.table_text(self.model.table, self._units, chosen)
        return True

    def _draw(self) -> None:
        model, variables = self.model, self._variables()
        self._poses = poses = kinematics_of(model).place(variables)
        tool = poses[model.shown_tip]
        with self._server.atomic():
            self._scene.pose(poses)
            if self._handle:
                self._handle.place(tool)
            title = f"{model.name}: {model.shown_tip} in {model.tree.root}"
            self._readout.content = panels.pose_text(title, tool, self._units)
            self._matrix.content = panels.matrix_text(tool, self._units[0])
            labels = self._scene.labels(poses, self._layers[LABELS].value, self._layers[AXES].value)
            if self._figure:
                values = model.joint_values(variables)
                labels = [*self._figure.draw(poses, values, self._units), *labels]
            self._wanted_labels = list(dict(labels).items())

    def _variables(self) -> Array:
        """With the passive joints. Where a loop cannot close, those of the last pose that did."""
        if not self.model.loops:
            return self.values
        solver = solver_of(self.model)
        try:
            self._assembly, self._open_loop = (
                solver.solve(self.values[solver.columns], self._assembly),
                "",
            )
            self._closed = np.concatenate((self.values, solver.passive_values(self._assembly)))
        except LoopError as error:
            self._open_loop = f"{error} (showing the last pose)"
        return self._closed

    def _aim(self, center: Array, radius: float) -> None:
        server, size = self._server, self.model.size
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


def _check_can_listen(host: str, port: int) -> None:
    """viser tries the next port on any failure, and would hang on an address that is not ours."""
    if not 1 <= port <= 65000:
        raise RobotError(f"--port {port} is not between 1 and 65000")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, 0), family=family).close()
    except (OSError, UnicodeError, TypeError) as error:
        raise RobotError(f"cannot listen on {host}: {error}") from None
