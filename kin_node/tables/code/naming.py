"""What names the columns of a matrix: a comment, its symbols, or the code that reads it."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from kin_node.programs.terms import is_right_angle
from kin_node.tables.blocks import Page, Quote
from kin_node.tables.header.titles import DH, column_of, role_in_code
from kin_node.tables.text.markup import plain

from .cells import Cell
from .code_table import CodeTable

NEAR = 8  # lines above a matrix
_TITLE = re.compile(
    r"(?<![\w.'’])(?:prev_)?(?:(?:theta|θ|q)[ _]?offsets?|offsets?|(?:joint[ _])?types?|sigma"
    r"|theta|teta|tetha|th|phi|alpha|alfa|alp|[θαadrq])"
    r"(?:[_ ]?[ijkn]-1|_?(?:\{[ijkn]-1\}|i_?minus_?1"
    r"|\{?[ijn]\}?|\d+|im1|prev|deg(?:rees?)?|rad(?:ians?)?|mm|m))?(?![\w'’])(?:\s?[(\[](?:[in]"
    r"(?: ?- ?1)?|mm|cm|m|deg|rad|°)[)\]]){0,2}",
    re.IGNORECASE,
)
_BETWEEN = re.compile(r"""[\s,|;/&'"\-]*(and\s+)?""")
_INDEX = r"[(\[]\s*[\w:]+\s*(?:,|\]\[)\s*(\d)\s*[)\]]"
_LENGTH = re.compile(r"\b[^\W\d]\w*\d")  # a2, distance_1
_LIST_OF_NAMES = re.compile(r"\b[^\W\d]\w*(?:\s*,\s*[^\W\d]\w*)+")  # name, a, alpha, d, theta
Naming = tuple[list[str], str]  # the titles, and where they stand


def _roles(titles: list[str]) -> list[str]:
    roles = [column_of(title).role for title in titles]
    roles = ["a" if role == "r" else "theta" if role in ("q", "greek") else role for role in roles]
    return roles if "theta" in roles else ["theta" if role == "offset" else role for role in roles]


def name_columns(table: CodeTable, page: Page) -> None:
    """The nearest kind of evidence decides, if it agrees with itself and with the cells."""
    width = len(table.header)
    near = page.lines[max(0, table.line - 1 - NEAR) : max(row.line for row in table.rows) + 1]
    for evidence in (
        _from_whole_lists(near, width),
        list(_from_lines(near))[::-1],
        _from_words(near, width),
        _from_indices(table.title, page),
        _from_whole_page(tuple(page.lines)),
        _from_structs(page),
        _from_symbols(table, page),
    ):
        fitting = [
            (titles, where)
            for titles, where in evidence
            if width - 2 <= len(titles) <= width and _suits_cells(titles, table)
        ]
        if len({tuple(_roles(titles)[:4]) for titles, _ in fitting}) == 1:
            titles, table.naming = max(fitting, key=lambda naming: len(naming[0]))
            titles = titles + ["theta"] * (
                len(titles) < width == 4 and "theta" not in _roles(titles)
            )
            table.header = titles + [f"column {n + 1}" for n in range(len(titles), width)]
            return


def name_like_a_part(table: CodeTable, others: list[CodeTable], page: Page) -> None:
    """An inverse hands a matrix's first rows to a function, whose parameters name the columns."""
    for part in (other for other in others if other.naming and len(other.rows) < len(table.rows)):
        own = zip(*(row.cells for row in table.rows[: len(part.rows)]), strict=True)
        columns = [[cell.value for cell in column] for column in own]
        wanted = {role: [cell.value for cell in part.column(role)] for role in DH[1:]}
        if all(None not in values and columns.count(values) == 1 for values in wanted.values()):
            roles = {columns.index(values): role for role, values in wanted.items()}
            if len(roles) == len(columns):
                table.header = [roles[index] for index in sorted(roles)]
                table.naming = page.at(part.line)
                return


def _suits_cells(titles: list[str], table: CodeTable) -> bool:
    roles = _roles(titles)
    known = list(filter(None, roles))
    if not {"a", "d", "alpha"} <= set(known) or len(set(known)) < len(known):
        return False
    letters = {
        role: {name[0] for row in table.rows for name in _LENGTH.findall(row.cells[index].text)}
        for index, role in enumerate(roles)
    }
    if (letters["a"], letters["d"]) == ({"d"}, {"a"}):
        return False
    for index, role in enumerate(roles):
        terms = [row.cells[index] for row in table.rows]
        variables = sum(term.is_variable for term in terms)
        if role in ("a", "d") and any(map(_is_an_angle, terms)):
            return False
        if variables and (role in ("a", "alpha") or (role == "d" and variables == len(terms) > 3)):
            return False
    return True


def _is_an_angle(cell: Cell) -> bool:
    """As pi/2 is, unlike the length 0.3*cos(pi/6)."""
    has_pi = "pi" in re.findall(r"\w+", re.sub(r"(sin|cos|tan)\(.*rad\)", "", cell.text))
    return has_pi and (cell.value is None or is_right_angle(12 * cell.value, 0.05))


@lru_cache(maxsize=1)
def _from_whole_page(lines: tuple[Quote, ...]) -> list[Naming]:
    return [naming for naming in _from_lines(lines) if len(naming[0]) > 2]


def _from_lines(lines: Iterable[Quote]) -> Iterator[Naming]:
    """Names in a row, as in a comment, a loop that unpacks a row, or a function's parameters."""
    for text, where in lines:
        if "setFixedTransform" in text:
            yield ["a", "alpha", "d", "theta"], where
        run: list[str] = []
        end = 0
        text = text[:500] if text.isascii() else plain(text[:500])
        text = re.sub(r"'(\w+)'", r"\1", text)  # a name in quotes, unlike the a of "a's"
        for match in _TITLE.finditer(text):
            if not _BETWEEN.fullmatch(text[end : match.start()]):
                yield run, where
                run = []
            run, end = (
                [*run, re.sub(r"(?<=[^\W\d])(?<!im)(?<!minus)_?\d+(?!\))", "", match[0])],
                match.end(),
            )
        if run:
            yield run, where


def _from_whole_lists(lines: list[Quote], width: int) -> Iterator[Naming]:
    """A name for every column, also for those that hold a label or a flag."""
    for text, where in lines if width > 4 else ():
        for names in _LIST_OF_NAMES.findall(text[:500]):
            if len(titles := re.split(r"\s*,\s*", names)) == width:
                roles = _roles(titles)  # d_is_variable is no second d
                is_new = (not role or roles.index(role) == n for n, role in enumerate(roles))
                yield [t if next(is_new) else f"column {n}" for n, t in enumerate(titles, 1)], where


def _from_words(lines: list[Quote], width: int) -> Iterator[Naming]:
    """A comment with a word for each column, which may call the angle by any name."""
    for text, where in lines:
        words = re.findall(r"[^\W\d]\w*", text[:200])
        if len(words) == width and re.match(r"\s*(#|%|//)", text):
            yield (
                [
                    word if column_of(word).role in (*DH, "r", "offset") else "theta"
                    for word in words
                ],
                where,
            )


def _from_structs(page: Page) -> Iterator[Naming]:
    for match in re.finditer(r"\bstruct\b[\w\s]*\{([^{}]{0,2000})\}", page.text):
        body = re.sub(r"//.*|/\*(?s:.*?)\*/", "", match[1])
        yield re.findall(r"(\w+)\s*[,;]", body), page.where(match.start())


def _from_symbols(table: CodeTable, page: Page) -> Iterator[Naming]:
    """a2 stands in the column of a, d4 in that of d, and the variables in that of theta.

    The one column that nothing names is what is left.
    """
    titles = []
    for terms in zip(*(row.cells for row in table.rows), strict=True):
        names = {n for term in terms for n in re.findall(r"\b(?!q\d|pi\b)[^\W\d]\w*", term.text)}
        letters = {re.sub(r"_?\d+$", "", name) for name in names}
        turns = 2 * sum(term.is_variable for term in terms) > len(terms)
        titles.append("theta" if turns else letters.pop() if len(letters) == 1 else "")
    if len(unnamed := set(DH).difference(titles)) == 1:
        titles = [title or min(unnamed) for title in titles]
    if sorted(titles) == sorted(DH):
        yield titles, f"{page.source}:{table.line}: the symbols in its cells"


def _from_indices(name: str, page: Page) -> Iterator[Naming]:
    """Such as `alpha = DH[i, 1]`."""
    found: dict[int, set[str]] = {}
    where = ""
    for match in re.finditer(
        rf"\b(\w+)\s*=\s*(?:[\w.]+\()?(?:self\.)?(?:{re.escape(name)}|(?i:dh)\w*){_INDEX}",
        page.text,
    ):
        if (role := role_in_code(match[1].rstrip("0123456789"))[0]) in (*DH, "offset", "r"):
            found.setdefault(int(match[2]), set()).add(role)
            where = where or page.where(match.start())
    if (
        found
        and all(len(roles) == 1 for roles in found.values())
        and max(found) - min(found) < len(found)
    ):
        yield [found[index].pop() for index in sorted(found)], where
