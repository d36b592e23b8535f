"""One file may hold several models of a robot, and choose among them by a word or by a macro."""

import ast
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import cast

from kin_node.files.limits import MAX_CODE_STEPS

from .syntax.tree import name_of

_IF_DEFINED = re.compile(
    r"(?m)^[ \t]*#[ \t]*(?:ifdef|(?:el)?if[ \t]+defined)[ \t(]+(\w+).*"
    r"((?:\n(?![ \t]*#[ \t]*(?:if|el|endif)).*){1,60})"
)
_FEWEST_LENGTHS, _LONGEST_TEST, _LONGEST_BRANCH = 2, 60, 300  # the last two in nodes
MOST_WORDS = 20
OTHERWISE = "else"  # the word for the last branch, which has none of its own


@dataclass
class Switch:
    name: str
    lines: list[int] = field(default_factory=list)  # of its tests
    words: list[str] = field(default_factory=list)  # a macro has none
    has_lengths: bool = False  # unlike the `axis == "x"` of a helper

    @property
    def choices(self) -> list[str]:
        """A lone word overrules numbers that hold without it."""
        return self.words + [OTHERWISE] * (len(self.words) == 1)

    @property
    def flags(self) -> str:
        return " or ".join(f"--set {self.name}={word}" for word in self.choices or ["1"])


def macros_in(pieces: Iterable[tuple[int, str]], is_a_helper: bool = False) -> Iterator[Switch]:
    """Those that lengths depend on, and that the file leaves to the compiler's command line.

    A helper may be any library's header, so there they must stand in a DH table.
    """
    for first_line, text in pieces:
        for match in islice(_IF_DEFINED.finditer(text), 100):
            if is_a_helper and not re.search(r"(?i)alpha|(?<![a-z])dh", match[2]):
                continue
            lengths = len(re.findall(r"\d\.\d*[1-9]", match[2]))
            is_defined = re.search(rf"(?m)^[ \t]*#[ \t]*define[ \t]+{match[1]}\b", text)
            if lengths >= _FEWEST_LENGTHS and not is_defined:
                yield Switch(match[1], [first_line + text.count("\n", 0, match.start())], [], True)


def set_words(body: list[ast.stmt], given: Mapping[str, str]) -> list[Switch]:
    """The names that branches compare with words. Those that are given are put into the tests."""
    switches: dict[str, Switch] = {}
    for branch in (node for node in _nodes(body, MAX_CODE_STEPS) if isinstance(node, ast.If)):
        parts = list(_nodes([branch.test], _LONGEST_TEST))
        keys = {part.slice for part in parts if isinstance(part, ast.Subscript)}
        getters = (p for p in parts if isinstance(p, ast.Call) and name_of(p.func) == "get")
        keys |= {call.args[1] for call in getters if call.args[1:] and type(call.func) is ast.Name}
        words = [part.value for part in parts if _is_word(part) and part not in keys]  # type: ignore[attr-defined]
        subjects = _subjects(parts)
        if not words or len(parts) == _LONGEST_TEST or len(names := set(subjects.values())) != 1:
            continue
        name = names.pop()
        switch = switches.setdefault(name, Switch(name))
        switch.lines.append(branch.lineno)
        words += [OTHERWISE] * (_has_lengths(branch.orelse) and not _is_elif(branch))
        switch.words = [*dict.fromkeys(switch.words + words)][:MOST_WORDS]
        switch.has_lengths |= _has_lengths(branch.body)
        if name in given:
            branch.test = cast(ast.expr, _Setter(subjects, given[name]).visit(branch.test))
    return list(switches.values())


def _is_elif(branch: ast.If) -> bool:
    return [type(node) for node in branch.orelse] == [ast.If]


def _nodes(roots: Sequence[ast.AST], most: int) -> Iterator[ast.AST]:
    return islice((node for root in roots for node in ast.walk(root)), most)


def _is_word(node: ast.AST) -> bool:
    value = node.value if isinstance(node, ast.Constant) else None
    return isinstance(value, str) and bool(re.fullmatch(r"[^\W_][\w.+-]{0,40}", value))


def _subjects(parts: list[ast.AST]) -> dict[ast.AST, str]:
    """`model`, `self.model` and `config["model"]`, but not their owners, or a function."""
    called = {part.func for part in parts if isinstance(part, ast.Call)}
    names = {part: name for part in parts if part not in called and (name := _name(part))}
    owners = {part.value for part in names if isinstance(part, ast.Attribute | ast.Subscript)}
    return {part: name for part, name in names.items() if part not in owners}


def _name(node: ast.AST) -> str:
    if isinstance(node, ast.Subscript):
        return str(node.slice.value) if _is_word(node.slice) else ""  # type: ignore[attr-defined]
    return name_of(node)


def _has_lengths(body: list[ast.stmt]) -> bool:
    nodes = _nodes(body, _LONGEST_BRANCH)
    numbers = {n.value for n in nodes if isinstance(n, ast.Constant)} - {0, 1, 2, 3, 4, 90, 180}
    return sum(isinstance(number, int | float) for number in numbers) >= _FEWEST_LENGTHS


class _Setter(ast.NodeTransformer):
    def __init__(self, subjects: Mapping[ast.AST, str], word: str) -> None:
        self._subjects, self._word = subjects, word

    def visit(self, node: ast.AST) -> ast.AST:
        if node in self._subjects:
            return ast.copy_location(ast.Constant(self._word), node)
        return self.generic_visit(node)
