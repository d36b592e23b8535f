"""What the numbers in a column of types stand for. 1 is a slide in one file, a hinge in another."""

import re
from collections.abc import Iterable, Iterator

from kin_node.tables.blocks import Quote
from kin_node.tables.text.words import type_called

from .row_cells import RowCells

Codes = dict[str, Quote]  # by number: the type, and where that is said; nowhere, if it is a guess
GUESSED_SLIDE = Quote("prismatic", "")
_MOST_SLIDES = 3  # that move a tool in different ways
_CODE = re.compile(r"-?\d")
# `if type == 1:  # a slide` explains its number, and `d3 = 0  # a slide` does not.
_COMMENTED_CODE = re.compile(r"(?:[^#%]*?(?:==|\bcase) *(\d)\b[^#%\d]*?|[^#%]*?)(?:#|%|//)(.*)")
_NUMBERED_JOINT = re.compile(r"(?i)\b(joint|link|axis|row|frame)s? +\d(( *,| +and) *\d)*")
_WORD_OR_DIGIT = re.compile(r"[^\W\d_]{3,}|(?<![\w.])-?\d(?![\w]|\.\d|-?dof)", re.IGNORECASE)
_OF_TYPES = re.compile(r"(?i)typ|tipo|sigma|σ")  # unlike "v is 0 for a revolute joint"
_OF_JOINTS = re.compile(r"(?i)revol|prism|rotational|rotary|joint")  # unlike "1. translation"
_NO_TYPES = ("base", "rev", "rot", "lin")  # in a sentence, unlike in a column


def code_of(row: RowCells) -> str:
    """A σ is 1 for a slide, unless its page says otherwise."""
    return row.text("type") or row.text("prismatic")


def type_codes(rows: list[RowCells]) -> Codes:
    """By the code's constants, else by a legend such as "0: revolute", else by custom."""
    cells = list(map(code_of, rows))
    used = set(filter(_CODE.fullmatch, cells))
    if not used:
        return {"T": GUESSED_SLIDE}  # some books' T is a joint that twists
    block = rows[0].grid.block
    named = _if_they_agree(
        (str(number), Quote(kind, f"the constant {name}"))
        for name, number in block.type_constants.items()
        if (kind := type_called(name))
    )
    if len(named) > 1 and used <= named.keys():  # a P alone may be a gain
        return named
    page = rows[0].numbers.page
    legend = _if_they_agree(_legend(page.lines, block.flavor == "code"))
    text = " ".join(page.quote(said.where).text for said in legend.values())
    is_a_legend = _OF_TYPES.search(text) or (len(legend) > 1 and _OF_JOINTS.search(text))
    if is_a_legend and used <= (codes := _completed(legend, used)).keys():
        return codes
    if "type" not in rows[0].places:
        return {}
    if len(used) == 1 and cells.count(cells[0]) > _MOST_SLIDES:
        return {cells[0]: Quote("revolute", "")}
    if block.flavor != "code":
        return {}
    is_one_a_hinge = cells.count("1") > _MOST_SLIDES or used == {"1", "2"}
    hinge, slide = ("1", "2" if "2" in used else "0") if is_one_a_hinge else "01"
    return {hinge: Quote("revolute", ""), slide: GUESSED_SLIDE}


def _legend(lines: list[Quote], is_code: bool) -> Iterator[tuple[str, Quote]]:
    """From the lines on which numbers and types take turns."""
    for text, where in (line for line in lines if len(line.text) < 300):
        text = re.sub(r"^\s*\|.*", "", text)  # a row's own number and type
        if is_code and (match := _COMMENTED_CODE.match(text)):
            text = match[2] if re.search(r"\d", match[2]) else f"{match[1] or ''} {match[2]}"
        elif is_code and re.search(r"\w *= *-?\d+ *;? *$", text):
            continue
        tokens = _WORD_OR_DIGIT.findall(_NUMBERED_JOINT.sub("", text))
        numbers = list(filter(_CODE.fullmatch, tokens))
        words = (token for token in tokens if numbers and token.lower() not in _NO_TYPES)
        kinds = [Quote(kind, where) for kind in map(type_called, words) if kind]
        if len(numbers) == len(kinds):
            yield from zip(numbers, kinds, strict=True)


def _if_they_agree(pairs: Iterable[tuple[str, Quote]]) -> Codes:
    """Rows that are numbered 1 and 2 and both called revolute make no legend."""
    listed = list(pairs)
    meanings = {(number, said.text) for number, said in listed}
    is_one_to_one = len(meanings) == len(dict(meanings)) == len({kind for _, kind in meanings})
    return dict(reversed(listed)) if is_one_to_one else {}


def _completed(said: Codes, used: set[str]) -> Codes:
    """Where 1 is said to be a slide, the one other number is a hinge."""
    others, kinds = used - said.keys(), {quote.text for quote in said.values()}
    if len(others) != 1 or used.isdisjoint(said):
        return said
    if "revolute" not in kinds:
        return said | {others.pop(): Quote("revolute", next(iter(said.values())).where)}
    return said | {others.pop(): GUESSED_SLIDE} if kinds == {"revolute"} else said
