"""Random robots, weighted towards the degenerate."""

import json
import math

from hypothesis import strategies as st

lengths = st.sampled_from([0, 0, 0.25, -0.1]) | st.floats(-1, 1)
right_angles = st.sampled_from([0, 0, math.pi / 2, -math.pi / 2, math.pi])
hairs = st.builds(
    lambda sign, power: sign * 10.0**-power, st.sampled_from([1, -1]), st.integers(2, 14)
)
angles = (
    right_angles | st.floats(-3.2, 3.2) | st.builds(float.__add__, right_angles.map(float), hairs)
)


def triples(values):
    return st.lists(values, min_size=3, max_size=3)


directions = triples(st.floats(-2, 2)).filter(lambda axis: math.hypot(*axis) > 0.1)
axes = st.sampled_from(["x", "y", "z", "z", "-x", "-y", "-z"]) | directions
poses = st.fixed_dictionaries({"xyz": triples(lengths), "rpy": triples(angles)})
_DH = {"theta": angles, "d": lengths, "a": lengths, "alpha": angles}
GEOMETRY = {
    "dh": _DH,
    "modified_dh": _DH,
    "vector": {"e": axes, "b": triples(lengths), "theta": angles, "d": lengths},
    "transforms": {"pose": poses, "axis": axes},
}


@st.composite
def documents(draw, convention=None):
    convention = convention or draw(st.sampled_from(list(GEOMETRY)))
    joints = []
    for _ in range(draw(st.integers(1, 6))):
        joint = draw(st.fixed_dictionaries(GEOMETRY[convention]))
        joint["type"] = draw(st.sampled_from(["revolute", "continuous", "prismatic", "fixed"]))
        if joint["type"] != "fixed":
            joint["reverse"] = draw(st.booleans())
        if joint["type"] in ("revolute", "prismatic"):
            joint["limits"] = {"lower": -0.7, "upper": 1.25}
        joints.append(joint)
    ends = draw(st.fixed_dictionaries({}, optional={"base": poses, "tool": poses}))
    return {"convention": convention, "joints": joints, **ends}


def robot_files(convention=None):
    return documents(convention).map(json.dumps)
