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
from typing import Any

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
        self._pack_stamp = struct.Struct(byte_order + "iI").pack
        buffer, stamps, poses = _laid_out(joints, prefix, byte_order)
        self._message = memoryview(buffer)[_LEAD:]
        self._first_stamp = self._message[8:16] if joints else memoryview(bytearray(8))
        self._doubles = np.frombuffer(buffer, byte_order + "f8", len(buffer) // 8)
        slots = np.array(poses, dtype=np.intp)[:, None] // 8 + np.arange(7)
        self._doubles[slots], changing, waves = _waves(joints)
        self._sources = np.nonzero(changing)[0].copy()
        self._amplitudes, self._rates, self._phases = (part[changing] for part in waves)

        # Each stamp but the first follows a double, so it fills one aligned slot as well.
        stamp_slots = np.array(stamps[1:], dtype=np.intp) // 8
        self._slots = np.concatenate((slots[changing], stamp_slots))
        scratch, count = bytearray(8 * len(self._slots)), len(self._sources)
        self._news = np.frombuffer(scratch, self._doubles.dtype)
        self._new_parts, self._new_stamps = self._news[:count], memoryview(scratch)[8 * count :]

        self._few = None
        if len(joints) <= FEW and self._doubles.dtype.isnative:
            columns = (slots[changing], self._sources, self._rates, self._phases, self._amplitudes)
            aligned = memoryview(buffer)[: self._doubles.nbytes]
            rows = list(zip(*(column.tolist() for column in columns), strict=True))
            self._few = rows, aligned.cast("d"), stamp_slots.tolist(), aligned.cast("Q")

    def filled(self, values: Values, second: int, nanosecond: int) -> bytes:
        """The message for one value of each joint."""
        self._first_stamp[:] = stamp = self._pack_stamp(second, nanosecond)
        if self._few and isinstance(values, tuple):
            rows, doubles, stamp_slots, words = self._few
            for slot, source, rate, phase, amplitude in rows:
                doubles[slot] = amplitude * sin(values[source] * rate + phase)
            word = int.from_bytes(stamp, sys.byteorder)
            for slot in stamp_slots:
                words[slot] = word
        else:
            parts = self._new_parts
            np.multiply(np.asarray(values)[self._sources], self._rates, parts)
            np.add(parts, self._phases, parts)
            np.sin(parts, parts)
            np.multiply(parts, self._amplitudes, parts)
            self._new_stamps[:] = stamp * (len(self._new_stamps) // 8)
            self._doubles[self._slots] = self._news
        return self._message.tobytes()


def _waves(joints: Sequence[Joint]) -> tuple[Array, Any, tuple[Array, Array, Array]]:
    """For the seven numbers of each transform: the value at rest, whether it changes, and how."""
    origins = np.array([joint.origin for joint in joints]).reshape(-1, 4, 4)
    axes = np.array([joint.axis for joint in joints]).reshape(-1, 3)
    turning = np.array([joint.turns for joint in joints], dtype=bool)[:, None]
    sliding = np.array([joint.kind == "prismatic" for joint in joints], dtype=bool)[:, None]
    place, rest = origins[:, :3, 3], tf.to_quaternion(origins)
    vector, scalar = rest[:, :3], rest[:, 3:]
    half_turned = np.hstack(
        (scalar * axes + np.cross(vector, axes), -(vector * axes).sum(axis=1, keepdims=True))
    )
    direction = (origins[:, :3, :3] @ axes[:, :, None])[:, :, 0]
    swing = np.hypot(rest, half_turned)
    changing = np.hstack((sliding & (direction != 0), turning & (swing > 1e-15)))
    amplitudes = np.hstack((np.full(place.shape, 1 / _TINY), swing))
    rates = np.hstack((direction * _TINY, np.full(rest.shape, 0.5)))
    phases = np.hstack((place * _TINY, np.arctan2(rest, half_turned)))
    return np.hstack((place, rest)), changing, (amplitudes, rates, phases)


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
