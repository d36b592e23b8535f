"""Ways to cut text into cells. The way under which a header appears is the right one."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from ...core.errors import at
from ..limits import MAX_CELLS, MAX_LINE_LENGTH, MAX_LINES
from ..units import unit_called

_BARS = r"(?<!\\)[|│┃║]"
_LATEX_TABLE = re.compile(r"\\(begin|end)\{(?:tabular[x*]?|array|longtable|tblr)\}")
_LATEX_RULES = re.compile(
    r"\\(hline|toprule|midrule|bottomrule|addlinespace|end(first)?head|end(last)?foot)(\[[^\]]*\])?"
    r"|\\(cline|cmidrule(\(\w*\))?|rowcolor|cellcolor|label)\{[^{}]*\}"
)


@dataclass(frozen=True)
class Line:
    where: str
    cells: tuple[str, ...]
    spans: tuple[tuple[int, int], ...] = ()  # in aligned text, where each cell stands

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def is_rule(self) -> bool:
        return bool(re.fullmatch(r"[-=_+:~ \u2500-\u257f]{3,}", "".join(self.cells)))


@dataclass(frozen=True)
class Cut:
    """A file's lines, in blocks that no table crosses."""

    flavor: str  # latex, markdown, semicolon, aligned or plain
    blocks: list[list[Line]]


def cuts(text: str, source: str) -> Iterator[Cut]:
    if text.count("\n") > MAX_LINES:
        raise at(source, f"has more than {MAX_LINES:,} lines (the limit for a table)")
    text = re.sub("[\xa0\u2002-\u200a\u202f\u3000]", " ", text)
    lines = [(f"{source}:{number}", line) for number, line in enumerate(text.split("\n"), 1)]
    for where, line in lines:
        if len(line) > MAX_LINE_LENGTH:
            raise at(where, f"the line is longer than {MAX_LINE_LENGTH:,} characters (the limit)")
    words = re.finditer(r"[^\s,;|&]+", text)
    if next(islice(words, MAX_CELLS, None), None) or sum(map(text.count, ",;|&\t")) > 2 * MAX_CELLS:
        raise at(source, f"has more than {MAX_CELLS:,} cells or words (the limit for a table)")
    if "&" in text and "\\\\" in text:
        yield Cut("latex", _latex(text, source))
    if re.search(_BARS, text):
        yield Cut("markdown", [[_line(where, _between_bars(line)) for where, line in lines]])
    for delimiter in "\t;,":
        if delimiter in text:
            flavor = "semicolon" if delimiter == ";" else "plain"
            yield Cut(flavor, [_delimited(lines, delimiter)])
    for cell in (r"\S+(?: \S+)*", None):
        yield Cut("aligned", [[_aligned(where, line.expandtabs(), cell) for where, line in lines]])


def _line(where: str, cells: Iterable[str]) -> Line:
    return Line(where, tuple(cell.strip().strip("\u200b\ufeff") for cell in cells))


def _between_bars(line: str) -> list[str]:
    cells = re.split(_BARS, line.strip().lstrip("> ").replace("\\\\", "\0"))
    # A bar at the start of a line is optional in Markdown, a line at a time.
    return [cell.replace("\0", "\\\\") for cell in cells[0 if cells[0] else 1 :]]


def _delimited(lines: list[tuple[str, str]], delimiter: str) -> list[Line]:
    texts = [re.sub(rf'" +(?={delimiter}|$)', '"', text) + "\n" for _, text in lines]
    reader = csv.reader(texts, delimiter=delimiter, skipinitialspace=True, strict=True)
    result, start = [], 0
    try:
        for cells in reader:
            result.append(_line(lines[start][0], cells))
            start = reader.line_num
    except csv.Error:  # a stray quote, which must not swallow the lines after it
        return [
            _line(where, next(csv.reader([text], delimiter=delimiter, skipinitialspace=True)))
            for where, text in lines
        ]
    return result


def _aligned(where: str, line: str, cell: str | None) -> Line:
    spans = [m.span() for m in re.finditer(cell, line)] if cell else _words_glued(line)
    return Line(where, tuple(line[start:end] for start, end in spans), tuple(spans))


def _words_glued(line: str) -> list[tuple[int, int]]:
    """Single blanks part cells too, except around an operator, in brackets or before a unit."""
    spans: list[tuple[int, int]] = []
    depth, after_operator = 0, False
    for match in re.finditer(r"\S+", line):
        word = match[0]
        operator = word in ("+", "-", "\u2212", "/", "..", "to")
        if spans and (depth > 0 or after_operator or operator or unit_called(word.strip("[]()"))):
            spans[-1] = (spans[-1][0], match.end())
        else:
            spans.append(match.span())
        depth += sum(map(word.count, "([")) - sum(map(word.count, ")]"))
        after_operator = operator
    return spans


def _latex(text: str, source: str) -> list[list[Line]]:
    """Each tabular is a block, and so is the text between them, which may hold a caption."""
    text = re.sub(r"(?<!\\)%.*", "", text)
    blocks, number = [], 1
    pieces = _LATEX_TABLE.split(text)
    for marker, piece in zip(["", *pieces[1::2]], pieces[0::2], strict=True):
        block = []
        if marker == "begin":
            preamble = re.match(r"([ \t]*(\[\w*\]|\{([^{}\n]|\{([^{}]|\{[^{}]*\})*\})*\}))*", piece)
            piece = piece[preamble.end() if preamble else 0 :]
        is_table = marker == "begin" or len(pieces) == 1
        row_end = r"\\\\(?:\[[-.\w ]*\])?|\\tabularnewline" if is_table else "(?<=\n)"
        for row in re.split(row_end, piece):
            row = _LATEX_RULES.sub("", row)
            row = re.sub(r"\\multicolumn\{(\d\d?)\}\{[^{}]*\}([^&]*)", _spread, row)
            start = number + row[: len(row) - len(row.lstrip())].count("\n")
            block.append(_line(f"{source}:{start}", re.split(r"(?<!\\)&", row)))
            number += row.count("\n")
        blocks.append(block)
    return blocks


def _spread(match: re.Match[str]) -> str:
    return match[2] + "&" * (int(match[1]) - 1)
