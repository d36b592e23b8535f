"""YAML and JSON, as the values that code would have made of them."""

from kin_node.files import yaml_nodes

from .following import Binding, inner_bindings
from .terms import Items, Record, Value


def data_bindings(text: str, source: str) -> list[Binding]:
    value = _value(yaml_nodes.compose(text, source))
    return [Binding("", "dh", value, 1), *inner_bindings("", "dh", value)]


def _value(node: yaml_nodes.Value) -> Value:
    line, content = int(node.where.rpartition(":")[2]), node.content
    if isinstance(content, dict):
        return Record("dict", line, fields={key: _value(value) for key, value in content.items()})
    return Items([_value(item) for item in content], line) if isinstance(content, list) else content
