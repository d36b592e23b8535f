"""Step 1: cutting a page into blocks of cells. The containers here know nothing of robots."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice

from kin_node.core.errors import at
from kin_node.files.limits import MAX_CELLS, MAX_LINE_LENGTH, MAX_LINES
from kin_node.tables.blocks import Block, Page, Quote

from . import aligned, bars, delimited, html, latex, rest

Cuts = list[list[Block]]  # by container; of two tables on the same lines, the earlier is right

_CONTAINERS: tuple[Callable[[Page], Iterable[Block]], ...] = (
    latex.blocks,
    rest.blocks,
    bars.blocks,
    delimited.blocks,
    aligned.blocks,
)
_COLOURS_AND_PICTURES = re.compile(r"\x1b\[[\d;]*m|(?<=base64,)[\w+/=]+")
_ODD_BLANKS = re.compile("[\xa0\u2002-\u200a\u202f\u3000]")
_ADDRESS = re.compile(r"(?m)^ {0,3}\[([^\]\n]{1,80})\]: *(\S{1,300}\?[^\s|]{1,300}) *$")
_IMAGE_BY_LABEL = re.compile(r"!\[([^\]\n]{0,80})\](?:\[([^\]\n]{0,80})\]|(?!\())")
_STRUCK_OUT = re.compile(
    r"(?<!~)~~(?! )[^~|\n]{1,80}(?<! )~~(?!~)|<(del|s|strike)>[^<\n]{1,80}</\1>"
    r"|\\sout\{[^{}\n]{1,80}\}"
)
_WORD = re.compile(r"[^\s,;|&]+")
MOST_IMAGES = 1000  # each of which may grow by the length of an address


def page_of(text: str, source: str, suffix: str, is_code: bool) -> Page:
    """The text in lines, within the limits. Code and HTML may have lines of any length."""
    if text.count("\n") - text.endswith("\n") >= MAX_LINES:
        raise at(source, f"has more than {MAX_LINES:,} lines (the limit for a table)")
    text = _ODD_BLANKS.sub(" ", _COLOURS_AND_PICTURES.sub("", text))
    text = text if is_code else _STRUCK_OUT.sub(lambda struck: " " * len(struck[0]), text)
    page = Page.of(_with_inline_images(text), source, suffix)
    for line, where in (
        () if is_code or suffix in (".html", ".htm", ".xhtml", ".ipynb") else page.lines
    ):
        if len(line) > MAX_LINE_LENGTH:
            raise at(where, f"the line is longer than {MAX_LINE_LENGTH:,} characters (the limit)")
    has_too_many_words = next(islice(_WORD.finditer(text), MAX_CELLS, None), None)
    if has_too_many_words or sum(map(text.count, ",;|&\t")) > 2 * MAX_CELLS:
        raise at(source, f"has more than {MAX_CELLS:,} cells or words (the limit for a table)")
    return page


def without_long_prose(text: str, source: str, suffix: str) -> tuple[str, list[Quote]]:
    """A report may hold a formula of any length beside its table. Also returns what to tell."""
    if suffix not in (".md", ".tex", ".rst") or text.count("\n") > MAX_LINES:
        return text, []
    lines, skipped = _COLOURS_AND_PICTURES.sub("", text).split("\n"), []
    for index, line in enumerate(lines):
        if len(line) > MAX_LINE_LENGTH and not line.lstrip().startswith("|"):
            lines[index] = ""
            why = f"this line is not read, as it is longer than {MAX_LINE_LENGTH:,} characters"
            skipped.append(Quote(why, f"{source}:{index + 1}"))
    return "\n".join(lines), skipped[:1]


def _with_inline_images(text: str) -> str:
    """Markdown may give a picture's address, and with it a formula, elsewhere on the page."""
    addresses = {label.lower(): address for label, address in _ADDRESS.findall(text)}

    def inline(image: re.Match[str]) -> str:
        address = addresses.get((image[2] or image[1]).lower())
        return f"![{image[1]}]({address})" if address else image[0]

    return _IMAGE_BY_LABEL.sub(inline, text, MOST_IMAGES) if addresses else text


def cuts_of(page: Page) -> Cuts:
    """Every way to cut the page into cells."""
    short = replace(page, lines=[Quote(t * (len(t) <= MAX_LINE_LENGTH), w) for t, w in page.lines])
    return [list(html.blocks(page)), *(list(container(short)) for container in _CONTAINERS)]
