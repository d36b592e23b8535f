"""A model with a calibration's corrections in it."""

from dataclasses import replace

from . import transforms as tf
from .errors import at, unknown
from .joints import INSTRUMENT, MARKER, MARKS, Joint
from .model import Model
from .poses import Pose, from_xyz_rpy
from .table import Corrections
from .tree import Tree


def corrected(model: Model, corrections: Corrections) -> Model:
    """The frames of an earlier calibration give way to the new ones, and its changes stay."""
    for name in corrections.joints:
        if name not in model.tree.by_name:
            raise at(corrections.where, unknown("joint", name, model.tree.by_name))
    joints = [
        replace(joint, pose=joint.pose + _steps(corrections.joints[joint.name]))
        if joint.name in corrections.joints
        else joint
        for joint in model.joints
        if joint.child not in MARKS
    ]
    for parent, frame, pose in (
        (corrections.frame, MARKER, corrections.marker),
        (model.tree.root, INSTRUMENT, corrections.instrument),
    ):
        if pose is not None:
            joints.append(
                Joint(
                    f"{frame}_mount", "fixed", parent, frame, _steps(pose), where=corrections.where
                )
            )
    earlier = model.corrections.joints if model.corrections else {}
    total = {
        **earlier,
        **{
            name: earlier.get(name, tf.identity()) @ new for name, new in corrections.joints.items()
        },
    }
    return replace(
        model, tree=Tree(model.tree.root, joints), corrections=replace(corrections, joints=total)
    )


def _steps(pose: tf.Array) -> Pose:
    return from_xyz_rpy(pose[:3, 3].tolist(), tf.to_rpy(pose).tolist())
