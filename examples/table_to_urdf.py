"""From a DH table to a pose and to a URDF, which RViz can show."""

from pathlib import Path

import numpy as np

import kin_node

robot = kin_node.load(Path(__file__).with_name("arm.csv"))

# Joint values are in radians and metres, in the order of robot.joint_names.
base_from_tool = robot.fk(np.radians([90, 0, 0]))
print("the tool is at", base_from_tool[:3, 3].round(3))

Path("arm.urdf").write_text(kin_node.to_urdf(robot), encoding="utf-8")
print("wrote arm.urdf")
