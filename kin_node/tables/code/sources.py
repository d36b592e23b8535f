"""Which parts of a page are code, and in which language."""

import json
import re
from collections.abc import Iterator
from textwrap import dedent

from kin_node.tables.blocks import Page

SUFFIXES = {
    **dict.fromkeys((".py", ".pyi"), "python"),
    **dict.fromkeys((".m", ".jl"), "matlab"),
    **dict.fromkeys((".c", ".cc", ".cpp", ".cxx", ".h", ".hh", ".hpp", ".ino"), "c"),
    **dict.fromkeys((".cs", ".java", ".js", ".ts", ".rs"), "c"),
    **dict.fromkeys((".yaml", ".yml", ".json"), "data"),
}
_LISTING = re.compile(
    r"^[ \t]*(?:```|~~~|\\begin\{(?:lstlisting|verbatim|minted)\})(.*)\n"
    r"((?:.*\n)*?)[ \t]*(?:```|~~~|\\end\{|\Z)",
    re.M,
)
_RST_LISTING = re.compile(r"^( *)\S.*::(?: *(\w+))? *\n(?:\1 +:.*\n)*((?:\1 +\S.*\n| *\n)+)", re.M)
_INDENTED = re.compile(r"(?m)^(?:(?: {4}|\t).*\n)(?:(?: {4}|\t).*\n| {0,3}\n){2,}")
_QUOTE_MARK = re.compile(r"(?m)^>(?!>)")
_OPENS_A_PROGRAM = re.compile(r"(?m)^(import \w|from [\w.]+ import |#include ?[<\"]|function .*=)")
_PROMPT = re.compile(r"(?m)^(>>>|\.\.\.|>>) ")
# By language: its names on a listing's first line, and what gives it away in the text.
_SIGNS = {
    "python": (r"(?i)\bpy", r"\bnp\.|(?m:^\s*(import|def) )"),
    "c": (r"(?i)\b(c|cpp|java|arduino)\b", r"\b(double|float|const)\b[^=\n(]*=|#define"),
    "matlab": (
        r"(?i)matlab|octave",
        r"(?m);\s*(%.*)?$|^\s*%|\[[^\],\n]*\d +[-\w][^\],\n]*\]|SerialLink",
    ),
}


def without_notebook(text: str, suffix: str) -> str:
    """A Jupyter notebook as Markdown with its code in fences."""
    if suffix != ".ipynb":
        return text
    try:
        notebook = json.loads(text)
        cells = [(cell["cell_type"], "".join(cell["source"])) for cell in notebook["cells"]]
        language = notebook.get("metadata", {}).get("kernelspec", {}).get("language", "")
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return text
    return "\n".join(
        f"```{language}\n{source}\n```" if kind == "code" else source for kind, source in cells
    )


def programs_in(page: Page, may_be_code: bool) -> dict[str, list[tuple[int, str]]]:
    """By language: pieces of code, each with its first line. `may_be_code` is for unfenced text."""
    if page.suffix in SUFFIXES:
        return {SUFFIXES[page.suffix]: [(1, page.text)]}
    text = page.text + "\n"
    text = _QUOTE_MARK.sub(" ", text) if page.suffix == ".md" else text
    listings = [
        (match[1], page.line_at(match.start(2)), dedent(match[2]))
        for match in _LISTING.finditer(text)
    ]
    if listings and page.suffix == ".md":
        listings = sorted([*listings, *_indented(page, text)], key=lambda listing: listing[1])
    listings += (
        (match[2] or "", page.line_at(match.start(3)), dedent(match[3]))
        for match in (_RST_LISTING.finditer(text) if page.suffix == ".rst" else ())
    )
    found: dict[str, list[tuple[int, str]]] = {}
    for label, line, piece in listings or [("", 1, text[:-1])] * may_be_code:
        named = (name for name, (word, _) in _SIGNS.items() if re.search(word, label))
        if re.match(r"(?i)\s*(ya?ml|json)", label):
            found.setdefault("data", []).extend([(line, piece)] * may_be_code)
        elif re.search(r"[=:]|import|\w\(", piece):
            language = next(named, None) or _language_of(piece) or "python"
            found.setdefault(language, []).append((line, _PROMPT.sub("", piece)))
    return found


def is_a_program(page: Page) -> bool:
    """One that was saved as plain text."""
    return page.suffix in ("", ".txt") and bool(_OPENS_A_PROGRAM.search(page.text))


def _language_of(text: str) -> str:
    return next((name for name, (_, sign) in _SIGNS.items() if re.search(sign, text[:100_000])), "")


def _indented(page: Page, text: str) -> Iterator[tuple[str, int, str]]:
    """Markdown's listings without fences. A nested list looks the same, but like no language."""
    unfenced = _LISTING.sub(lambda listing: re.sub(r".", "`", listing[0]), text)
    for match in _INDENTED.finditer(unfenced):
        if _language_of(match[0]):
            yield "", page.line_at(match.start()), dedent(match[0])
