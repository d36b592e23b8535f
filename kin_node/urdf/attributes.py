"""Numbers and poses in a URDF's attributes, by the rules of the file's version."""

import math
import re

from kin_node.core import transforms as tf
from kin_node.core.errors import shown
from kin_node.core.poses import Pose, Rotation, Shift, from_xyz_rpy
from kin_node.files.limits import MAX_MAGNITUDE

from .xml_nodes import Tag

VERSIONS = ("1.0", "1.1", "1.2")


class Dialect:
    """A file's version, and what was passed over or mended in it."""

    def __init__(self, root: Tag) -> None:
        stated = root.get("version", "1.0")
        match = re.fullmatch(r"\s*0*1\.0*([012])", stated)
        if match is None:
            raise root.error(
                f"URDF version {shown(stated)} is unknown (known are {', '.join(VERSIONS)})"
            )
        self.minor = int(match[1])
        self.warnings = [root.mended] if root.mended else []

    def warn(self, tag: Tag, problem: str) -> None:
        self.warnings.append(str(tag.error(problem)))

    def allows(self, tag: Tag, what: str, minor: int) -> bool:
        if self.minor < minor:
            self.warn(
                tag, f'{what} is ignored, as by urdfdom, unless <robot> has version="1.{minor}"'
            )
        return self.minor >= minor

    def origin(self, owner: Tag) -> Pose:
        tag = owner.child("origin")
        xyz = numbers(tag, "xyz", 0, 0, 0)
        if tag is None or "quat_xyzw" not in tag.attrib or not self.allows(tag, "quat_xyzw", 1):
            return from_xyz_rpy(xyz, numbers(tag, "rpy", 0, 0, 0))
        if "rpy" in tag.attrib:
            raise tag.error("<origin> has both rpy and quat_xyzw; keep one")
        quaternion = numbers(tag, "quat_xyzw", 0, 0, 0, 1)
        if not tf.norm(quaternion) > 1e-100:
            self.warn(tag, "the quaternion is zero, and is read as no turn")
            quaternion = (0, 0, 0, 1)
        return Shift(tf.vector(xyz)), Rotation(
            tuple(map(tf.vector, tf.from_quaternion(quaternion)[:3, :3]))
        )


def numbers(tag: Tag | None, key: str, *default: float) -> tuple[float, ...]:
    text = None if tag is None else tag.get(key)
    if tag is None or text is None:
        return default
    try:
        values = tuple(map(float, text.split()))
    except ValueError:
        values = ()
    allowed = (lambda value: value == value) if tag.tag == "limit" else math.isfinite
    if len(values) != len(default) or "_" in text or not all(map(allowed, values)):
        wanted = f"{len(default)} finite numbers" if len(default) > 1 else "a finite number"
        raise tag.error(f"<{tag.tag}>: {key} must be {wanted}, not {shown(text)}")
    if tag.tag != "limit" and max(map(abs, values)) > MAX_MAGNITUDE:
        raise tag.error(f"<{tag.tag}>: {key} is larger than {MAX_MAGNITUDE:g} (the limit)")
    return values
