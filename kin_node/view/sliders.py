"""A slider for each independent joint, and the joint values that they stand for."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from kin_node.core.joints import Joint
from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.values.units import scale


class Sliders:
    def __init__(
        self,
        gui: Any,
        model: Model,
        units: tuple[str, str],
        values: Mapping[str, float],
        is_enabled: bool,
    ) -> None:
        """`units` are those of lengths and of angles. Joints that `values` lacks start at home."""
        self._model, self._units, self._is_enabled = model, units, is_enabled
        self.values = {
            j.name: float(np.clip(values.get(j.name, j.home), *model.travel(j)))
            for j in model.driven
        }
        self._sliders = {joint.name: self._add(gui, joint) for joint in model.driven}
        self._positions = {name: slider.value for name, slider in self._sliders.items()}

    @property
    def q(self) -> Array:
        return np.array(list(self.values.values()))

    def remove(self) -> None:
        for slider in self._sliders.values():
            slider.remove()

    def update(self, given: Mapping[str, float]) -> bool:
        """Take in these values, and the user's for the other joints. True if any has changed."""
        before = dict(self.values)
        for joint in self._model.driven:
            position = self._sliders[joint.name].value
            if joint.name in given:
                self._set(joint, given[joint.name])
            elif position != self._positions[joint.name] and math.isfinite(position):
                self._positions[joint.name] = position
                self.values[joint.name] = position * scale(self._units[joint.turns])
        if self._is_enabled and self._model.bounds.sums and self.values != before:
            self._keep_within_limits()
        return self.values != before

    def _set(self, joint: Joint, value: float) -> None:
        self.values[joint.name] = value
        shown = math.remainder(value, math.tau) if joint.kind == "continuous" else value
        position = round(shown / scale(self._units[joint.turns]), 3)
        self._sliders[joint.name].value = self._positions[joint.name] = position

    def _keep_within_limits(self) -> None:
        """Sliders cannot show the limits of a follower of several joints, so they are set back."""
        for joint, value in zip(
            self._model.driven, self._model.bounds.nearest(self.q).tolist(), strict=True
        ):
            if abs(value - self.values[joint.name]) > 1e-9:
                self._set(joint, value)

    def _add(self, gui: Any, joint: Joint) -> Any:
        unit = self._units[joint.turns]
        lower, upper = (round(end / scale(unit), 4) for end in self._model.travel(joint))
        step = 10.0 ** math.floor(math.log10(max(upper - lower, 1e-3) / 300))
        value = min(max(round(self.values[joint.name] / scale(unit), 4), lower), upper)
        is_locked = not self._is_enabled or lower == upper
        return gui.add_slider(
            f"{joint.name} [{unit}]",
            lower,
            upper,
            min(step, upper - lower) or step,
            value,
            disabled=is_locked,
        )
