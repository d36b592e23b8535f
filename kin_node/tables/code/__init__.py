"""Tables in source code and in other programs' data files. Code is parsed, and never run."""

import ast
import json
import re
import warnings
from collections.abc import Iterator
from textwrap import dedent

from kin_node.core.errors import at
from kin_node.files.limits import MAX_CODE_STEPS, MAX_NESTING
from kin_node.tables.blocks import Block, Page

from .data import data_bindings
from .drafts import Draft, as_block, place
from .following import Follower, Notes, TooLongError
from .lists import add_stray_angles, parameter_lists
from .matrices import matrices
from .numbered import numbered_names, substitutions
from .records import calls, records
from .screw_lists import screw_lists
from .script import parse_script
from .terms import Items, Record, as_term
from .toolbox import toolbox_drafts

SUFFIXES = {
    **dict.fromkeys((".py", ".pyi"), "python"),
    **dict.fromkeys((".m", ".jl"), "matlab"),
    **dict.fromkeys((".c", ".cc", ".cpp", ".cxx", ".h", ".hh", ".hpp", ".ino"), "c"),
    **dict.fromkeys((".cs", ".java", ".js", ".ts", ".rs"), "c"),
    **dict.fromkeys((".yaml", ".yml", ".json"), "data"),
}
# One robot is often written in several of these ways; the earlier ones say more about it.
_READERS = (
    (toolbox_drafts,),
    (records, substitutions, matrices, calls, screw_lists),
    (parameter_lists,),
    (numbered_names,),
)
_END = re.compile(
    r"(?i)(t|h|r)?_?\w{0,2}_?(tool|tcp|base|flange|corr\w*)(_?(t|tf|frame|offset|transform|matrix))?"
)


def without_notebook(text: str, suffix: str) -> str:
    """A Jupyter notebook as Markdown with its code in fences."""
    if suffix != ".ipynb":
        return text
    try:
        cells = [(cell["cell_type"], "".join(cell["source"])) for cell in json.loads(text)["cells"]]
    except (ValueError, KeyError, TypeError, RecursionError):
        return text
    return "\n".join(f"```\n{source}\n```" if kind == "code" else source for kind, source in cells)


def blocks(page: Page, alone: bool) -> list[Block]:
    """`alone` says that the page has no other table, so that any of its text may be code."""
    drafts: list[Draft] = []
    for dialect, pieces in _programs(page, alone).items():
        try:
            drafts += _drafts(_notes(pieces, dialect, page), page)
        except TooLongError:
            raise at(
                page.source,
                f"its code takes more than {MAX_CODE_STEPS:,} steps to follow (the limit)",
            ) from None
        except RecursionError:
            raise at(
                page.source, f"its code is nested more than {MAX_NESTING} deep (the limit)"
            ) from None
    return [as_block(draft, page) for draft in drafts]


def _programs(page: Page, alone: bool) -> dict[str, list[tuple[int, str]]]:
    """By dialect: pieces of code, each with the number of lines before it."""
    if page.suffix in SUFFIXES:
        return {SUFFIXES[page.suffix]: [(0, page.text)]}
    found: dict[str, list[tuple[int, str]]] = {}
    fence = (
        r"^[ \t]*(?:```|~~~|\\begin\{(?:lstlisting|verbatim|minted)\}).*\n((?:.*\n)*?)[ \t]*"
        r"(?:```|~~~|\\end\{|\Z)"
    )
    pieces = [
        (page.text.count("\n", 0, m.start(1)), dedent(m[1]))
        for m in re.finditer(fence, page.text + "\n", re.M)
    ]
    for line, text in pieces + [(0, page.text)] * (alone and not pieces):
        if "=" in text or ":" in text:
            is_c = re.search(r"\b(double|float|const)\b[^=\n(]*=|#define", text)
            is_matlab = re.search(
                r"(?m);\s*(%.*)?$|^\s*%|\[[^\],\n]*\d +[-\w][^\],\n]*\]|SerialLink", text
            )
            is_python = re.search(r"\bnp\.|(?m:^\s*(import|def) )", text)
            dialect = (
                "python" if is_python else "c" if is_c else "matlab" if is_matlab else "python"
            )
            found.setdefault(dialect, []).append((line, text))
    return found


def _notes(pieces: list[tuple[int, str]], dialect: str, page: Page) -> Notes:
    if dialect == "data":
        return Notes(data_bindings(page.text, page.source))
    follower = Follower(is_matlab=dialect == "matlab")
    body = [
        ast.increment_lineno(node, line) for line, text in pieces for node in _parsed(text, dialect)
    ]
    follower.notes.signatures.update(_c_signatures(page.text) if dialect == "c" else {})
    follower.follow(body)
    return follower.notes


def _parsed(text: str, dialect: str) -> list[ast.stmt]:
    if dialect == "python":
        text = re.sub(r"(?m)^(\s*print) (?![(=])(.*)$", r"\1", text)  # Python 2
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                return ast.parse(text.expandtabs()).body
        except (SyntaxError, ValueError, MemoryError):
            pass
    return parse_script(text, dialect)


def _c_signatures(text: str) -> Iterator[tuple[str, list[str]]]:
    for name, parameters in re.findall(
        r"\b(\w+)\s*\(((?:const|double|float)\b[^()]{0,300})\)", text
    ):
        yield name, re.findall(r"(\w+)\s*(?:,|$)", parameters)


def _is_worked_out(draft: Draft) -> bool:
    return any(
        "value_at_line" in as_term(cell).text
        for row in draft.rows
        for cell in row.cells
        if not isinstance(cell, Items)
    )


def _is_placeholder(draft: Draft) -> bool:
    """Rows of zeros, to be filled in later; or of arguments that only look like joint values."""
    rows = [[as_term(cell) for cell in row.cells] for row in draft.rows]
    return len(rows) > 1 and (
        all(term.cell == "0" for row in rows for term in row)
        or all(term.variable for row in rows for term in row)
    )


def _drafts(notes: Notes, page: Page) -> list[Draft]:
    unnamed: list[Draft] = []
    for readers in _READERS:
        drafts = [draft for reader in readers for draft in reader(notes, page)]
        drafts = [draft for draft in drafts if not _is_placeholder(draft)]
        unnamed += drafts
        drafts = [draft for draft in drafts if not _is_worked_out(draft)]
        if any(draft.naming for draft in drafts):
            break
    else:
        drafts = unnamed
    ends = {
        name: line
        for _, name, value, line in notes.bindings
        if _END.fullmatch(name)
        and (
            (isinstance(value, Items) and value.rows and as_term(value.rows[-1][-1]).value)
            or (isinstance(value, Record) and value.name in ("*", "transl", "SE3"))
        )
    }
    for draft in drafts:
        add_stray_angles(draft, notes, page)
        if not draft.poses:
            draft.doubts += (
                f"{place(page, line)}: {name} is no part of the table, and is left out"
                for name, line in list(ends.items())[:2]
            )
    return drafts
