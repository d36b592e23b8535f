import numpy as np
import pytest
from hypothesis import given
from scipy.spatial.transform import Rotation
from strategies import angles, directions, lengths, triples
from support import close

from kin_node import RobotError
from kin_node.core import transforms as tf

QUARTER = np.pi / 2


def test_points_move_as_in_the_textbook():
    close(tf.apply(tf.trans([2, -5, 4]), [1, 2, 3]), [3, -3, 7])
    close(tf.apply(tf.rot(tf.Z, QUARTER), [14, 6, 0]), [-6, 14, 0])


def test_products_are_the_textbooks():
    turned = tf.product(tf.trans([8, -6, 14]), tf.rot(tf.Y, QUARTER), tf.rot(tf.Z, QUARTER))
    close(turned[:3], [[0, 0, 1, 8], [1, 0, 0, -6], [0, 1, 0, 14]])
    d = tf.product(tf.rot(tf.Z, QUARTER), tf.trans([-1, 3, -3]), tf.rot(tf.Y, QUARTER))
    close(d[:3], [[0, -1, 0, -3], [0, 0, 1, -1], [-1, 0, 0, -3]])
    h = np.array([[1, 0, 0, 2], [0, 0, -1, -1], [0, 1, 0, 2], [0, 0, 0, 1]], float)
    close(tf.product(h, d)[:3], [[0, -1, 0, -1], [1, 0, 0, 2], [0, 0, 1, 1]])
    close(tf.product(d, h)[:3], [[0, 0, 1, -2], [0, 1, 0, 1], [-1, 0, 0, -5]])


@given(directions, angles, triples(lengths))
def test_rotation_and_inverse_agree_with_scipy_and_numpy(axis, angle, offset):
    pose = tf.trans(offset) @ tf.rot(axis, angle)
    close(
        pose[:3, :3],
        Rotation.from_rotvec(angle * np.divide(axis, np.linalg.norm(axis))).as_matrix(),
    )
    close(tf.inverse(pose), np.linalg.inv(pose))


@given(triples(angles))
def test_rpy_and_quaternions_hold_at_right_angles_and_half_turns(rpy):
    expected = Rotation.from_euler("xyz", rpy).as_matrix()
    pose = tf.from_rpy(rpy)
    close(pose[:3, :3], expected)
    close(Rotation.from_euler("xyz", tf.to_rpy(pose)).as_matrix(), expected, 1e-13)
    close(Rotation.from_quat(tf.to_quaternion(pose)).as_matrix(), expected, 1e-14)
    close(tf.from_quaternion(Rotation.from_euler("xyz", rpy).as_quat()), pose)


def test_operations_broadcast():
    rpy = np.random.default_rng(0).uniform(-1.5, 1.5, (2, 5, 3))
    poses = tf.from_rpy(rpy)
    close(tf.to_rpy(poses), rpy)
    close(tf.from_quaternion(tf.to_quaternion(poses)) @ tf.inverse(poses), tf.identity((2, 5)))


@pytest.mark.parametrize(
    ("diagonal", "cause"),
    [([1, 1, -1, 1], "mirrored"), ([1, 1.1, 1, 1], "not a rotation"), ([1, 1, 1, 2], "last row")],
)
def test_a_matrix_that_is_no_pose_is_refused(diagonal, cause):
    with pytest.raises(RobotError, match=cause):
        tf.snap_to_rigid(np.diag(np.array(diagonal, float)))
