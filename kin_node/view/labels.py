"""Labels in the scene. Where two would overprint as the camera sees them, one moves down."""

import math
from typing import Any

import numpy as np

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array

LINE, LETTER = 22, 8  # pixels: a label's height, and about a letter's width
MOST_LABELS = 150


def lines_down(corners: Array, widths: list[float]) -> list[int]:
    """How many lines each box must move to be clear, given its upper left corner in pixels."""
    placed: list[tuple[float, float, float]] = []
    shifts = []
    for (x, y), width in zip(corners.tolist(), widths, strict=True):
        beside = [top for left, right, top in placed if left < x + width and x < right]
        shift = next(
            n
            for n in range(2 * len(beside) + 1)
            if all(abs(y + n * LINE - top) >= LINE - 1e-6 for top in beside)
        )
        placed.append((x, x + width, y + shift * LINE))
        shifts.append(shift)
    return shifts


class Labels:
    def __init__(self, server: Any) -> None:
        self._server, self._nodes = server, list[Any]()
        self._shown: object = None

    def show(self, labels: list[tuple[str, Array]]) -> None:
        """Cheap while neither the labels nor the camera change."""
        labels = labels[:MOST_LABELS]
        places = np.array([place for _, place in labels]).reshape(-1, 3)
        if labels and (camera := self._camera()):
            places = self._apart(places, [LETTER * (len(text) + 1.5) for text, _ in labels], camera)
        wanted = [
            (text, tuple(place))
            for (text, _), place in zip(labels, places.round(5).tolist(), strict=True)
        ]
        if wanted == self._shown:
            return
        self._shown = wanted
        while len(self._nodes) > len(wanted):
            self._nodes.pop().remove()
        for index, (text, place) in enumerate(wanted):
            if index == len(self._nodes):
                self._nodes.append(
                    self._server.scene.add_label(f"/label_{index}", text, anchor="top-left")
                )
            self._nodes[index].text, self._nodes[index].position = text, place

    def _camera(self) -> Any:
        """That of the browser which moved last."""
        cameras = [client.camera for client in self._server.get_clients().values()]
        return max(cameras, key=lambda camera: camera.update_timestamp, default=None)

    def _apart(self, places: Array, widths: list[float], camera: Any) -> Array:
        turn = tf.from_quaternion(np.roll(camera.wxyz, -1))[:3, :3]  # x right, y down, z ahead
        seen = (places - camera.position) @ turn
        pixel = seen[:, 2:].clip(1e-6) * 2 * math.tan(camera.fov / 2) / max(camera.image_height, 1)
        shifts = np.array(lines_down(seen[:, :2] / pixel, widths))
        moved: Array = places + shifts[:, None] * LINE * pixel * turn[:, 1]
        return moved
