"""Optional libraries, imported when they are needed."""

from importlib import import_module
from typing import Any

from .errors import MissingDependencyError


def require(module: str, extra: str) -> Any:
    try:
        return import_module(module)
    except ImportError as error:
        raise MissingDependencyError(
            f"this needs {error.name or module}, from kin_node's '{extra}' extra: "
            f"pip install {module.partition('.')[0]}"
        ) from None
