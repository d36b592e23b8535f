"""A serialised tf2_msgs/TFMessage that is built once and patched for each joint state.

A turn by q makes each part of the quaternion a·cos(q/2) + b·sin(q/2), which is one sine with an
amplitude and a phase. A slide makes each part of the translation p + d·q, which is the same
formula, because sin(x) is exactly x when x is tiny. One formula matters: a node that has just
woken has cold caches, and pays for each kind of array operation more than for its length.
"""

import struct
import sys
from collections.abc import Sequence
from math import sin

import numpy as np

from ..core import transforms as tf
from ..core.model import Joint
from ..core.transforms import Array

Values = tuple[float, ...] | Array
FEW = 48  # joints up to which plain floats are quicker than waking numpy's code
_TINY = 2.0**-500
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
        turning = np.array([joint.turns for joint in joints], dtype=bool)[:, None]
        sliding = np.array([joint.kind == "prismatic" for joint in joints], dtype=bool)[:, None]
        direction = (origins[:, :3, :3] @ axes[:, :, None])[:, :, 0]
        swing = np.hypot(rest, turned)
        changing = np.hstack((sliding & (direction != 0), turning & (swing > 1e-15)))
        self._sources, self._slots = np.nonzero(changing)[0].copy(), slots[changing]
        self._amplitudes = np.hstack((np.full(place.shape, 1 / _TINY), swing))[changing]
        self._rates = np.hstack((direction * _TINY, np.full(rest.shape, 0.5)))[changing]
        self._phases = np.hstack((place * _TINY, np.arctan2(rest, turned)))[changing]
        self._first_stamp = self._message[8:16] if joints else memoryview(bytearray(8))

        self._few = None
        if len(joints) <= FEW and self._doubles.dtype.isnative:
            columns = (self._slots, self._sources, self._rates, self._phases, self._amplitudes)
            aligned = memoryview(self._buffer)[: self._doubles.nbytes]
            rows = list(zip(*(column.tolist() for column in columns), strict=True))
            self._few = rows, aligned.cast("d"), self._later_stamps.tolist(), aligned.cast("Q")

    def filled(self, values: Values, second: int, nanosecond: int) -> bytes:
        """The message for one value of each joint."""
        self._first_stamp[:] = stamp = self._stamp.pack(second, nanosecond)
        word = int.from_bytes(stamp, sys.byteorder)
        if self._few and isinstance(values, tuple):
            rows, doubles, stamps, words = self._few
            for slot, source, rate, phase, amplitude in rows:
                doubles[slot] = amplitude * sin(values[source] * rate + phase)
            for slot in stamps:
                words[slot] = word
        else:
            angles = np.asarray(values)[self._sources] * self._rates + self._phases
            self._doubles[self._slots] = self._amplitudes * np.sin(angles)
            self._words[self._later_stamps] = word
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
