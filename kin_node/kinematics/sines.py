"""Cosines and sines of long columns, as exact as numpy's and about twice as quick.

Most processors get no vector code from numpy for these in double precision. So the nearest of many
known angles is looked up, and the small rest is added by the first terms of its series.
"""

from functools import cache

import numpy as np

from kin_node.core.transforms import Array

STEPS = 2**14  # in a turn; the series' next term is then below 1e-16
SHORTEST, LARGEST = 1000, 5e4  # a column below this length, or an angle above this, goes to numpy
# A step in two parts. The first is so short that its product with a count of steps is exact.
_HIGH = float(np.float32(2 * np.pi)) / STEPS
_LOW = (2 * np.pi - _HIGH * STEPS + 2.4492935982947064e-16) / STEPS  # with what the float 2π lacks


@cache
def _known() -> tuple[Array, Array]:
    steps = np.arange(STEPS)
    cos, sin = np.cos(steps * _HIGH), np.sin(steps * _HIGH)
    rest = steps * _LOW
    return cos - rest * (sin + cos * rest / 2), sin + rest * (cos - sin * rest / 2)


def cos_sin(angles: Array) -> tuple[Array, Array]:
    if angles.size < SHORTEST or not (angles.min() > -LARGEST and angles.max() < LARGEST):
        return np.cos(angles), np.sin(angles)
    steps = angles * (STEPS / (2 * np.pi))
    index = np.rint(steps, out=steps).astype(np.intp)
    index &= STEPS - 1
    cos, sin = (table.take(index, mode="clip") for table in _known())
    rest = angles - steps * _HIGH
    steps *= _LOW  # from here on in place, as new columns would cost more than the arithmetic
    rest -= steps
    near_one = rest * rest
    near_one *= -1 / 6
    rest += np.multiply(rest, near_one, out=steps)
    near_one *= 3
    near_one += 1
    np.multiply(sin, rest, out=steps)
    rest *= cos
    cos *= near_one
    sin *= near_one
    return np.subtract(cos, steps, out=cos), np.add(sin, rest, out=sin)
