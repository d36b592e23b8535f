"""Poses between matrices and ROS messages."""

from typing import Any

from geometry_msgs.msg import Pose

from kin_node.core import transforms as tf
from kin_node.core.transforms import Array


def matrix_of(shift: Any, turn: Any) -> Array:
    """From the two parts of a Pose or a Transform message."""
    quaternion = turn.x, turn.y, turn.z, turn.w
    return tf.trans((shift.x, shift.y, shift.z)) @ tf.from_quaternion(quaternion)


def pose_message(pose: Array) -> Any:
    message = Pose()
    shift, turn = message.position, message.orientation
    shift.x, shift.y, shift.z = pose[:3, 3].tolist()
    turn.x, turn.y, turn.z, turn.w = tf.to_quaternion(pose).tolist()
    return message
