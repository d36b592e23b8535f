"""Inverse kinematics around a circle, with the tool pointing down."""

import numpy as np

import kin_node

robot = kin_node.load("ur5")
angles = np.linspace(0, 2 * np.pi, 100)
circle = np.column_stack((-0.5 + 0.1 * np.cos(angles), 0.1 * np.sin(angles), np.full(100, 0.2)))

rows = [robot.home]
for point in circle:
    # Starting from the last solution keeps the elbow and the wrist from flipping.
    solution = robot.ik(point, q0=rows[-1], direction=(0, 0, -1))
    assert solution.solved
    rows.append(solution.q)

q = np.array(rows[1:])
print(f"largest miss: {np.abs(robot.fk(q)[:, :3, 3] - circle).max() * 1000:.3f} mm")
print(f"largest step of a joint: {np.degrees(np.abs(np.diff(q, axis=0)).max()):.0f} deg")
