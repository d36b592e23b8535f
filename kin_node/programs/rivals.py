"""A script's other poses, which may be the tool's rather than the one that was found first."""

from collections.abc import Iterator, Mapping

import numpy as np

from .chains import Formula, Reading
from .outputs import MOST_OUTPUTS, Output
from .terms import Term, ancestry


def filled_in(reading: Reading, outputs: list[Output]) -> list[Output]:
    """Those that may be the same pose, with numbers put in for its lengths afterwards."""
    if not reading.parameters:
        return []
    later = [o for o in _whole(outputs) if o.age > reading.output.age]
    return [o for o in later if len(o.inputs("symbol")) == len(reading.joints)][:MOST_OUTPUTS]


def further_out(
    reading: Reading, outputs: list[Output], values: Mapping[str, float]
) -> Iterator[Output]:
    """Other frames on the last link: what was found may be that link's centre of mass."""
    own = reading.output
    if not own.is_oriented:
        return
    symbols, parts = own.inputs("symbol"), set(ancestry(own.position))
    rivals = [o for o in _whole(outputs) if o.name and o.inputs("symbol") == symbols]
    rivals = [o for o in rivals if any(type(c) is Term and c not in parts for c in o.position)]
    x = np.random.default_rng(2).uniform(-3, 3, (20, len(reading.joints)))
    for rival in rivals[-MOST_OUTPUTS:]:
        one, other = (Formula(o, values).poses(reading.joints, x)[:, :3] for o in (own, rival))
        shifts = np.einsum("nji,nj->ni", one[..., :3], (other - one)[..., 3])
        is_beside = np.allclose(shifts, shifts[0]) and np.allclose(one[..., :3], other[..., :3])
        if is_beside and np.linalg.norm(other[..., 3]) > 1.01 * np.linalg.norm(one[..., 3]):
            yield rival


def _whole(outputs: list[Output]) -> list[Output]:
    return [output for output in outputs if output.is_oriented and not output.inputs("unknown")]
