"""A node that asks tf where the tool is. It needs tf2_ros, which comes with a ROS installation."""

import rclpy
from rclpy.time import Time
from tf2_ros import Buffer, TransformListener

rclpy.init()
node, buffer = rclpy.create_node("where_is_the_tool"), Buffer()
listener = TransformListener(buffer, node)

# tf knows nothing until the first joint state has come through. Time() means "the latest".
while not buffer.can_transform("base_link", "tool0", Time()):
    rclpy.spin_once(node, timeout_sec=0.1)
print(buffer.lookup_transform("base_link", "tool0", Time()).transform.translation)
