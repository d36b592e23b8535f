"""Calibrate a small arm with no instrument, by touching two points 200 mm apart.

With a real arm, rest its tip in each of two dents with the tool tilted in many ways, and note the
joint values. Here a second robot, with errors, plays the real one.
"""

import tempfile
from pathlib import Path

import numpy as np

import kin_node

TABLE = """name,theta [deg],d [mm],a [mm],alpha [deg]
waist,q1,70,0,90
shoulder,q2 + 90,0,{upper_arm},0
elbow,q3 + {elbow_zero},0,150,0
wrist,q4,0,0,90
turn,q5,0,90,0
"""
POINTS = {"left": (0.17, 0.1, 0.02), "right": (0.17, -0.1, 0.02)}


def arm(**values):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "arm.csv")
        file.write_text(TABLE.format(**values), encoding="utf-8")
        return kin_node.load(file)


drawn, built = arm(upper_arm=120, elbow_zero=0), arm(upper_arm=121.5, elbow_zero=1.2)

random = np.random.default_rng(0)
labels = np.repeat(list(POINTS), 30)
starts = random.uniform(-1.5, 1.5, (len(labels), 5))
touches = built.ik([POINTS[label] for label in labels], q0=starts).q
touches += random.normal(0, np.radians(0.02), touches.shape)  # the encoders' noise

result = kin_node.calibrate(drawn, (touches, labels), distances={("left", "right"): 0.2})
print(f"error before: {result.before.mean * 1000:.1f} mm, after: {result.after.mean * 1000:.1f} mm")
Path("built.urdf").write_text(kin_node.to_urdf(result.robot), encoding="utf-8")
