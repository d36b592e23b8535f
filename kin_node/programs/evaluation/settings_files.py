"""YAML and JSON that Python code loads. Like any helper, the file's text was handed over before."""

from collections.abc import Callable
from contextlib import suppress
from itertools import takewhile
from typing import Any

from kin_node.core.errors import RobotError
from kin_node.files import yaml_nodes
from kin_node.programs.helpers import DATA_SUFFIXES, Helpers
from kin_node.programs.terms import Term
from kin_node.programs.values import Record

LOADERS = ("yaml.load", "yaml.safe_load", "yaml.full_load", "json.load", "json.loads")
_TRUTH = {"true": True, "false": False, "yes": True, "no": False, "on": True, "off": False}
_DEEPEST = 4  # as in open(str(join(...)))


def file_named(value: Any) -> str:
    """The config/arm.yaml of `open(os.path.join(here, "config", "arm.yaml"))`, if there is one."""
    parts = _parts(value, _DEEPEST)
    named = (n for n, part in enumerate(parts) if str(part).endswith(DATA_SUFFIXES))
    last = next(named, -1)
    known = takewhile(lambda part: part is not None, parts[: last + 1][::-1])
    path = "/".join(map(str, reversed([*known]))).replace("\\", "/")
    is_elsewhere = path.startswith(("/", "~")) or ":" in path
    return path.rpartition("/")[2] if is_elsewhere else path


def _parts(value: Any, depth: int) -> list[str | None]:
    """None stands for what is no text."""
    if isinstance(value, Record) and value.arguments and depth:
        return [None, *(p for each in value.arguments[:8] for p in _parts(each, depth - 1))]
    return [value[-300:] if isinstance(value, str) else None]


def loaded(name: str, helpers: Helpers) -> Any:
    """None if the file is not at hand, or broken."""
    if not (found := helpers.find(name)):
        return None
    Term.made += len(found[1]) // 4
    try:
        root = yaml_nodes.compose(found[1], name)
    except RobotError as error:
        helpers.fault = str(error)
        return None
    Term.made += root.weight
    return _plain(root, str if name.endswith(".json") else _scalar)


def _plain(node: yaml_nodes.Value, as_key: Callable[[str], Any]) -> Any:
    if isinstance(node.content, dict):
        return {as_key(key): _plain(value, as_key) for key, value in node.content.items()}
    if isinstance(node.content, list):
        return [_plain(item, as_key) for item in node.content]
    return node.content and _scalar(node.content)


def _scalar(text: str) -> Any:
    for kind in (int, float) if len(text) < 40 else ():
        with suppress(ValueError):
            return kind(text)
    return _TRUTH.get(text.lower(), text)
