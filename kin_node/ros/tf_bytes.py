"""A serialised tf2_msgs/TFMessage that is built once and patched for each joint state.

A turn by q makes each part of the quaternion a·cos(q/2) + b·sin(q/2), which is one cosine with an
amplitude and a phase. A slide makes each part of the translation linear in q. Parts that never
change are left alone.
"""

import struct
import sys
from collections.abc import Sequence

import numpy as np

from ..core import transforms as tf
from ..core.model import Joint
from ..core.transforms import Array

_LEAD = 4  # before the message, so that its doubles are aligned in memory too


class TfTemplate:
    def __init__(self, joints: Sequence[Joint], prefix: str, byte_order: str = "<") -> None:
        self._stamp = struct.Struct(byte_order + "iI")
        self._buffer, stamps, poses = _laid_out(joints, prefix, byte_order)
        self._message = memoryview(self._buffer)[_LEAD:]
        self._doubles = np.frombuffer(self._buffer, byte_order + "f8", len(self._buffer) // 8)
        self._words = self._doubles.view(np.uint64)
        # Each stamp but the first follows a double, so it fills one aligned word.
        self._later_stamps = np.array(stamps[1:], dtype=np.intp) // 8
        slots = np.array(poses, dtype=np.intp)[:, None] // 8 + np.arange(7)

        origins = np.array([joint.origin for joint in joints]).reshape(-1, 4, 4)
        axes = np.array([joint.axis for joint in joints]).reshape(-1, 3)
        place, rest = origins[:, :3, 3], tf.to_quaternion(origins)
        self._doubles[slots] = np.hstack((place, rest))

        vector, scalar = rest[:, :3], rest[:, 3:]
        turned = np.hstack(
            (scalar * axes + np.cross(vector, axes), -(vector * axes).sum(axis=1, keepdims=True))
        )
        amplitude = np.hypot(rest, turned)
        turning = np.array([joint.turns for joint in joints], dtype=bool)[:, None]
        self._turners, parts = np.nonzero(turning & (amplitude > 1e-15))
        self._turn_slots = slots[self._turners, 3 + parts]
        self._amplitudes = amplitude[self._turners, parts]
        self._phases = np.arctan2(turned, rest)[self._turners, parts]

        direction = (origins[:, :3, :3] @ axes[:, :, None])[:, :, 0]
        sliding = np.array([joint.kind == "prismatic" for joint in joints], dtype=bool)[:, None]
        self._sliders, parts = np.nonzero(sliding & (direction != 0))
        self._slide_slots = slots[self._sliders, parts]
        self._directions, self._places = (
            direction[self._sliders, parts],
            place[self._sliders, parts],
        )
        self._empty = not joints

    def filled(self, values: Array, second: int, nanosecond: int) -> bytes:
        """The message for one value of each joint."""
        if len(self._turners):
            waves = np.cos(values[self._turners] * 0.5 - self._phases)
            self._doubles[self._turn_slots] = waves * self._amplitudes
        if len(self._sliders):
            self._doubles[self._slide_slots] = (
                values[self._sliders] * self._directions + self._places
            )
        if not self._empty:
            self._buffer[12:20] = stamp = self._stamp.pack(second, nanosecond)
            self._words[self._later_stamps] = int.from_bytes(stamp, sys.byteorder)
        return self._message.tobytes()


def _laid_out(
    joints: Sequence[Joint], prefix: str, byte_order: str
) -> tuple[bytearray, list[int], list[int]]:
    """The message with zeros for numbers, and where each stamp and each pose starts."""
    count = struct.Struct(byte_order + "I").pack
    buffer = bytearray(_LEAD) + bytes([0, byte_order == "<", 0, 0]) + count(len(joints))
    stamps, poses = [], []
    for joint in joints:
        stamps.append(len(buffer))
        buffer += bytes(8)
        for frame, alignment in ((joint.parent, 4), (joint.child, 8)):
            name = (prefix + frame).encode() + b"\0"
            buffer += count(len(name)) + name
            buffer += bytes(-len(buffer) % alignment)
        poses.append(len(buffer))
        buffer += bytes(7 * 8)
    return buffer, stamps, poses
