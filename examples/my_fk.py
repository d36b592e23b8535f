"""Forward kinematics as a student writes it, for the robot in arm.csv. Lengths are in metres.

Check it with: kin diff my_fk.py arm.csv
"""

from math import cos, sin

import numpy as np


def forward(q1, q2, q3):
    reach = 0.4 * cos(q2) + 0.35 * cos(q2 + q3)
    height = 0.35 + 0.4 * sin(q2) + 0.35 * sin(q2 + q3)
    c, s = cos(q2 + q3), sin(q2 + q3)
    return np.array(
        [
            [cos(q1) * c, -cos(q1) * s, sin(q1), reach * cos(q1)],
            [sin(q1) * c, -sin(q1) * s, -cos(q1), reach * sin(q1)],
            [s, c, 0, height],
            [0, 0, 0, 1],
        ]
    )
