"""Texts that a program puts together, mostly to name a symbol or a variable."""

from __future__ import annotations

import re
from string import Formatter
from typing import Any

from kin_node.programs.terms import NotFollowedError, varies
from kin_node.programs.values import (
    check_size,
    known,
    number,
)


def text_of(*parts: Any) -> str:
    texts = [part if isinstance(part, str) else str(known(number(part))) for part in parts]
    check_size(sum(map(len, texts)))
    return "".join(texts)


def rounded(value: Any, style: Any) -> Any:
    """The text of a lone {:.2f}. For what varies it is the number, as rounding is ignored there."""
    if not (isinstance(style, str) and re.fullmatch(r"\d?\.\d\d?[feg]", style)):
        raise NotFollowedError("a format")
    return number(value) if varies(number(value)) else format(known(value), style)


def formatted(template: str, *values: Any, **named: Any) -> Any:
    """For {}, {0} and {name}. A format, such as {:.2f}, is only followed if it stands alone."""
    if lone := re.fullmatch(r"\{0?:(.{1,5})\}", template):
        return rounded(values[0], lone[1])
    parts, following = list[Any](), iter(values)
    for text, field, style, _ in Formatter().parse(template):
        if style:
            raise NotFollowedError("a format")
        given = values[int(field)] if field and field.isdigit() else named.get(field or "")
        parts += [text] if field is None else [text, given if field else next(following, None)]
    return text_of(*parts)
