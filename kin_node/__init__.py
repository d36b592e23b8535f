"""From a Denavit-Hartenberg table to a moving robot in ROS 2.

Only the names in `__all__` are public; the sub-packages may change in any release.
"""

import os
from collections.abc import Mapping

from .core.errors import RobotError
from .core.robot import Robot
from .formats import loader as _loader
from .formats.options import Options as _Options

__all__ = ["Robot", "RobotError", "load", "to_urdf"]
__version__ = "0.1.0"


def load(
    path_or_name: str | os.PathLike[str],
    *,
    convention: str | None = None,
    length_unit: str | None = None,
    angle_unit: str | None = None,
    values: Mapping[str, float | str] | None = None,
) -> Robot:
    """Read a robot file, a table, URDF or xacro, or a shipped robot by its name.

    The keywords are the command line's --convention, --length-unit, --angle-unit and --set.
    Raises RobotError, whose message names the file, the place and the cause.
    """
    texts = {name: str(value) for name, value in (values or {}).items()}
    options = _Options(convention, length_unit, angle_unit, texts)
    return _loader.load(os.fspath(path_or_name), options)


def to_urdf(robot: Robot) -> str:
    """The robot as URDF text. A robot that was read from URDF gives that text back unchanged."""
    from .formats import urdf_writer

    return urdf_writer.to_urdf(robot)
