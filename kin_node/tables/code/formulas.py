"""A document's homogeneous transforms in LaTeX, as a MATLAB script with the same line numbers."""

import re
from collections.abc import Iterator
from itertools import islice

from kin_node.programs.links import in_order, link_number
from kin_node.tables.blocks import Page
from kin_node.tables.text.markup import plain

MOST_FORMULAS, LONGEST_NAME = 60, 60
_MATRIX = re.compile(
    r"\\begin\{(?:[bpB]?matrix\*?\}|array\}\s*\{[^{}]*\})((?:(?!\\begin).){0,4000}?)\\end\{\w+\*?\}",
    re.S,
)
_DECORATION = re.compile(r"\\(left|right|cdot|times|math\w+|text\w*|bf)|\\?[][]|[\s&*${}]")
_INDEX = r"(?:\d+|(?i:g|ee?|tool|tcp|grip\w*|end))"
# ^0T_1(q) =, ^1_2T =, A2 =, T_6^G =
_NAME = re.compile(
    rf"((?:[_^]{_INDEX}){{0,2}})[ATHM]((?:[_^,]?{_INDEX}){{0,2}})(?:\([^()]*\))?=\(?$"
)
_SYMBOL = r"(?:[θαφ]|theta|pi|π|[^\W\d_])(?:_?\d+|_\w+)?"
_TOKEN = re.compile(
    rf"\s*(?:(?P<short>[csCS])_?θ?(?P<joints>\d+)|(?P<trig>cos|sin|[csCS](?=[θα(]))"
    rf"|(?P<value>(?:\d+\.?\d*|\.\d+)°?|{_SYMBOL})|(?P<sign>[-+*/^()]))"
)


def script_of(page: Page) -> list[tuple[int, str]]:
    """Pieces with their lines. The links' matrices are multiplied in the order of their names."""
    pieces, links = list[tuple[int, str]](), dict[int, str]()
    for line, numbers, matrix in _named_matrices(page):
        pieces.append((line, f"{(name := 'T_' + numbers)} = {matrix};"))
        if (number := link_number(name)) is not None:
            links[number] = name
    factors = in_order(links)
    return [*pieces, (pieces[0][0], f"T = {' * '.join(factors)};")] if factors else []


def _named_matrices(page: Page) -> Iterator[tuple[int, str, str]]:
    """Each with its line and the digits of its name. Of `T = [...] = [...]`, the last counts."""
    end, numbers, factors = 0, "", list[str]()
    for match in islice(_MATRIX.finditer(page.text), MOST_FORMULAS):
        before, end = page.text[max(end, match.start() - LONGEST_NAME) : match.start()], match.end()
        before = _DECORATION.sub("", before)
        if name := _NAME.search(before):
            numbers, factors = _numbers_of(name[1] + name[2]), []
        elif before.strip("()"):
            numbers, factors = numbers * (before.strip("()") == "="), []
        rows = [row.split("&") for row in re.split(r"\\{4}|\\{2}|\\cr", match[1]) if row.strip()]
        if numbers and [len(row) for row in rows] == [4] * 4:
            factors.append("[" + "; ".join(", ".join(map(_formula, row)) for row in rows) + "]")
            yield page.line_at(match.start()), numbers, " * ".join(factors)


def _numbers_of(indices: str) -> str:
    """The tool counts as the frame after the other index."""
    digits = re.sub(r"\D", "", indices)
    if not re.search("[a-zA-Z]", indices):
        return digits
    return f"{digits}{int(digits) + 1}" if len(digits) == 1 and "0" < digits < "9" else ""


def _formula(cell: str) -> str:
    """With each product and each argument written out: `a_2 c_2` is a2*cos(θ2)."""
    text, parts, at = plain(cell).replace("[", "(").replace("]", ")"), [""], 0
    while at < len(text):
        if not (token := _TOKEN.match(text, at)):
            return "unreadable{}"
        at, word = token.end(), token[0].strip()
        if token["short"]:
            word = f"{_trig(word)}({'+'.join(f'θ{digit}' for digit in token['joints'])})"
        elif token["trig"]:
            word = _trig(word)
        word = word.replace("°", "*pi/180").replace("π", "pi").replace("theta", "θ")
        if parts[-1] in ("cos", "sin"):
            word = f"({word})" if token["value"] else word
        elif re.search(r"[\w.)]$", parts[-1]) and word not in "-+*/^)":
            parts.append("*")
        parts.append(word)
    return "".join(parts) or "unreadable{}"


def _trig(word: str) -> str:
    return "cos" if word[0] in "cC" else "sin"
