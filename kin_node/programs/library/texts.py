"""Texts that a program puts together, mostly to name a symbol or a variable."""

from __future__ import annotations

from string import Formatter
from typing import Any

from kin_node.programs.terms import NotFollowedError
from kin_node.programs.values import (
    check_size,
    known,
    number,
)


def text_of(*parts: Any) -> str:
    texts = [part if isinstance(part, str) else str(known(number(part))) for part in parts]
    check_size(sum(map(len, texts)))
    return "".join(texts)


def formatted(template: str, *values: Any, **named: Any) -> str:
    """For {}, {0} and {name}. A field with a format, such as {:.2f}, is not followed."""
    parts, following = list[Any](), iter(values)
    for text, field, style, _ in Formatter().parse(template):
        if style:
            raise NotFollowedError("a format")
        given = values[int(field)] if field and field.isdigit() else named.get(field or "")
        parts += [text] if field is None else [text, given if field else next(following, None)]
    return text_of(*parts)
