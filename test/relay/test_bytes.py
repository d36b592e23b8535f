import contextlib
import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from ament_index_python.packages import get_package_share_directory
from geometry_msgs.msg import TransformStamped
from hypothesis import given
from hypothesis import strategies as st
from rclpy.serialization import deserialize_message, serialize_message
from ros_graph import joint_state, matrix
from scipy.spatial.transform import Rotation
from sensor_msgs.msg import JointState
from strategies import angles, directions, lengths, triples
from support import close, oracle
from tf2_msgs.msg import TFMessage

from kin_node.core import transforms as tf
from kin_node.core.joints import Joint
from kin_node.core.poses import from_xyz_rpy
from kin_node.relay.joint_state_bytes import MalformedMessageError, locate
from kin_node.relay.tf_bytes import TfTemplate

typesys = oracle("rosbags.typesys")

TF, STATE = "tf2_msgs/msg/TFMessage", "sensor_msgs/msg/JointState"
names = st.text("ab/é", max_size=11)
joints = st.builds(
    Joint,
    name=st.just("j"),
    kind=st.sampled_from(["revolute", "prismatic", "fixed"]),
    parent=names,
    child=names,
    pose=st.builds(from_xyz_rpy, triples(lengths), triples(angles)),
    axis=st.sampled_from(list(tf.NAMED_AXES.values())) | directions.map(tf.unit),
)


@cache
def store():
    return typesys.get_typestore(typesys.Stores.ROS2_JAZZY)


def test_tf2_msgs_has_the_official_type_hash():
    path = Path(get_package_share_directory("tf2_msgs"), "msg", "TFMessage.json")
    if not path.exists():
        pytest.skip("this ROS distribution has no type hashes")
    hashes = {h["type_name"]: h["hash_string"] for h in json.loads(path.read_text())["type_hashes"]}
    assert hashes[TF] == store().hash_rihs01(TF)


def _padding(edges):
    """Where the encoding leaves gaps, which rclpy fills with whatever was in memory."""
    offset, gaps = 4, []
    for edge in edges:
        offset += 8
        for name, alignment in ((edge.header.frame_id, 4), (edge.child_frame_id, 8)):
            offset += 5 + len(name.encode())
            gaps += range(offset + 4, offset + 4 + -offset % alignment)
            offset += -offset % alignment
        offset += 56
    return gaps


@given(
    st.lists(st.tuples(joints, st.floats(-20, 20)), max_size=5),
    names,
    st.sampled_from("<>"),
    st.sampled_from([tuple, np.array]),
    st.tuples(st.integers(0, 2**31 - 1), st.integers(0, 10**9 - 1)),
)
def test_the_patched_bytes_are_rclpys_own(pairs, prefix, order, container, stamp):
    template = TfTemplate([joint for joint, _ in pairs], prefix, order)
    template.filled(container([9.0] * len(pairs)), 7, 7)
    data = template.filled(container([value for _, value in pairs]), *stamp)
    received, expected = deserialize_message(data, TFMessage).transforms, []
    for (joint, value), edge in zip(pairs, received, strict=True):
        motion, step = np.eye(4), value * np.array(joint.axis)
        if joint.kind == "revolute":
            motion[:3, :3] = Rotation.from_rotvec(step).as_matrix()
        if joint.kind == "prismatic":
            motion[:3, 3] = step
        close(matrix(edge), joint.origin @ motion, 1e-13)
        turn = edge.transform.rotation
        close(np.linalg.norm([turn.x, turn.y, turn.z, turn.w]), 1, 1e-14)
        built = TransformStamped(child_frame_id=prefix + joint.child, transform=edge.transform)
        built.header.frame_id = prefix + joint.parent
        built.header.stamp.sec, built.header.stamp.nanosec = stamp
        expected.append(built)
    theirs = bytearray(serialize_message(TFMessage(transforms=expected)))
    for place in _padding(expected):
        theirs[place] = 0
    # rclpy writes only this machine's byte order; rosbags turns that into the other.
    if order == ">":
        theirs = store().serialize_cdr(store().deserialize_cdr(theirs, TF), TF, little_endian=False)
    assert data == bytes(theirs)


@st.composite
def states(draw):
    labels, frame = draw(st.lists(names, max_size=4)), draw(names)
    arrays = [draw(st.lists(st.floats(allow_nan=False), max_size=4)) for _ in range(3)]
    if draw(st.booleans()):
        message = joint_state(labels, arrays[0], 5, velocity=arrays[1], effort=arrays[2])
        message.header.frame_id = frame
        return serialize_message(message)
    types = store().types
    header = types["std_msgs/msg/Header"](types["builtin_interfaces/msg/Time"](5, 0), frame)
    message = types[STATE](header, labels, *(np.array(values, float) for values in arrays))
    return bytes(store().serialize_cdr(message, STATE, little_endian=False))


@given(states())
def test_the_parser_finds_what_rclpy_finds(data):
    fields, message = locate(data), deserialize_message(data, JointState)
    assert [name.decode() for name in fields.names] == message.name
    found = np.frombuffer(
        data, fields.byte_order + "f8", fields.position_count, fields.positions_at
    )
    assert found.tolist() == list(message.position)


@given(states(), st.integers(0, 200), st.binary(max_size=4), st.integers(0, 200))
def test_damaged_bytes_are_refused_or_stay_in_bounds(data, place, noise, length):
    place %= len(data)
    data = (data[:place] + noise + data[place + len(noise) :])[:length]
    with contextlib.suppress(MalformedMessageError):
        fields = locate(data)
        assert fields.positions_at + 8 * fields.position_count <= len(data)
