"""Forward kinematics of one frame for many configurations.

The path to the frame folds into C0 Mz(q1) C1 Mz(q2) ... Cn, with every motion about or along z.
Turning about z multiplies the complex column x + iy by exp(-iq), and each constant is one matrix
product for a whole block. Blocks fit the cache, and keep memory near the size of the result.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from . import transforms as tf
from .model import Coupling, Joint
from .transforms import Array

BLOCK = 2048


class LinearMap:
    """Joint values from the variables that they depend on, both along the first axis."""

    def __init__(self, couplings: Sequence[Coupling], variables: Sequence[str]) -> None:
        column = {name: index for index, name in enumerate(variables)}
        terms = [term for coupling in couplings for term in coupling.ratios]
        self._columns = np.array([column[name] for name, _ in terms], dtype=np.intp)
        self._ratios = np.array([ratio for _, ratio in terms])
        self._offsets = np.array([coupling.offset for coupling in couplings])
        self._starts = np.cumsum([0, *(len(coupling.ratios) for coupling in couplings)])[:-1]
        self._sums = len(terms) > len(couplings)
        self._plain = not self._sums and (self._ratios == 1).all() and not self._offsets.any()

    def __call__(self, variables: Array) -> Array:
        values = variables[self._columns]
        if self._plain:
            return values
        values = (values.T * self._ratios).T
        if self._sums:
            values = np.add.reduceat(values, self._starts)
        result: Array = (values.T + self._offsets).T
        return result


class FramePath:
    def __init__(
        self, path: Sequence[Joint], couplings: Mapping[str, Coupling], variables: Sequence[str]
    ) -> None:
        moving = [joint for joint in path if joint.moves]
        self._values = LinearMap([couplings[joint.name] for joint in moving], variables)
        constants = [tf.identity()]
        for joint in path:
            constants[-1] = constants[-1] @ joint.origin
            if joint.moves:
                along = tf.frame_along(joint.axis)
                constants[-1] = constants[-1] @ along
                constants.append(along.T.copy())
        self._first = constants[0][:3, None, :]
        self._steps = list(zip((joint.turns for joint in moving), constants[1:], strict=True))
        self._block = max(16, min(BLOCK, 32 * BLOCK // (len(moving) + 1)))

    def poses(self, variables: Array) -> Array:
        """(count, variables) to (count, 4, 4)."""
        result = np.empty((len(variables), 4, 4))
        for start in range(0, len(variables), self._block):
            block = slice(start, start + self._block)
            self._fill(result[block], self._values(variables[block].T))
        return result

    def _fill(self, result: Array, values: Array) -> None:
        count = len(result)
        turns = _turn_back(values)
        rows = np.empty((3, count, 4))
        rows[:] = self._first
        for index, (turning, constant) in enumerate(self._steps):
            if turning:
                rows.view(complex)[:, :, 0] *= turns[index]
            else:
                rows[:, :, 3] += values[index] * rows[:, :, 2]
            rows = rows.reshape(-1, 4).dot(constant).reshape(3, count, 4)
        result[:, :3] = rows.transpose(1, 0, 2)
        result[:, 3] = (0.0, 0.0, 0.0, 1.0)


def _turn_back(angles: Array) -> "np.typing.NDArray[np.complex128]":
    """exp(-iq) from the half-angle tangent: one slow function instead of two."""
    tangent = np.tan(angles * -0.5)
    scale = 2 / (1 + tangent * tangent)
    result = np.empty(angles.shape, dtype=complex)
    np.subtract(scale, 1, out=result.real)
    np.multiply(scale, tangent, out=result.imag)
    return result
