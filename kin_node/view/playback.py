"""A motion in the browser: a slider for its time, and the trail of the tool."""

from time import monotonic
from typing import Any

import numpy as np

from kin_node.core.model import Model
from kin_node.motion.log import JointLog


class Playback:
    def __init__(self, server: Any, model: Model, log: JointLog) -> None:
        self._log, self._names = log, model.joint_names
        end = max(log.duration, 1e-3)
        self._slider = server.gui.add_slider("time [s]", 0.0, round(end, 3), 1e-3, 0.0)
        self._plays = server.gui.add_checkbox("Play", True)
        path = log.path_of(model, model.shown_tip)[:, :3, 3]
        pairs = np.stack((path[:-1], path[1:]), axis=1)
        self._trail = server.scene.add_line_segments(
            "/trail", pairs, (230, 40, 120), thickness=model.size / 250
        )
        self._time, self._then = 0.0, monotonic()

    def remove(self) -> None:
        for part in (self._slider, self._plays, self._trail):
            part.remove()

    def values(self) -> dict[str, float]:
        """None while it stands still, so that the joints' own sliders work."""
        passed, self._then = monotonic() - self._then, monotonic()
        if abs(self._slider.value - self._time) > 2e-3:
            self._time, self._plays.value = self._slider.value, False
        elif self._plays.value:
            self._time = (self._time + passed) % max(self._log.duration, 1e-3)
            self._slider.value = round(self._time, 3)
        else:
            return {}
        return dict(zip(self._names, self._log.at(self._time).tolist(), strict=True))
