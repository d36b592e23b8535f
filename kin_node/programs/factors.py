"""The names by which code multiplies what its forward kinematics returns: a base, or a tool."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from .misses import multiplies
from .syntax.tree import name_of


class Factor(NamedTuple):
    name: str  # empty for one that is written in its place
    line: int
    function: str  # whose result it is multiplied with
    inside: str  # the function where that happens


def factors_in(body: list[ast.stmt]) -> Iterator[Factor]:
    """As `pen` is in `fk(q) @ pen`, and in `T = fk(q)` with a `T @ pen` below."""
    inner = (node for top in body for node in ast.walk(top) if isinstance(node, ast.FunctionDef))
    for owner, statements in (("", body), *((f.name, f.body) for f in inner)):
        results: dict[str, str] = {}  # by variable: the function that last gave it its value
        for node in _in_order(statements):
            if isinstance(node, ast.Assign):
                results[name_of(node.targets[0])] = _called(node.value)
            elif isinstance(node, ast.expr) and multiplies(node):
                sides = _sides(node)
                made = (_called(side) or results.get(getattr(side, "id", "-")) for side in sides)
                for function in filter(None, made):
                    yield from (
                        Factor(n, node.lineno, function, owner) for n in map(name_of, sides)
                    )


def _in_order(statements: list[ast.stmt]) -> Iterator[ast.AST]:
    """Each node after its parts, without the functions that are defined there."""
    pending: list[ast.AST] = list(statements)
    found = []
    while pending:
        if not isinstance(node := pending.pop(), ast.FunctionDef):
            found.append(node)
            pending += ast.iter_child_nodes(node)
    return reversed(found)


def _sides(product: ast.expr) -> list[ast.expr]:
    """Of `a @ b`, of `np.dot(a, b)` and of `a.dot(b)`. Of `a @ b @ c`, the last two."""
    if isinstance(product, ast.Call):
        return [getattr(product.func, "value", product.func), *product.args][-2:]
    left, right = (getattr(product, side) for side in ("left", "right"))
    return [getattr(left, "right", left) if multiplies(left) else left, right]


def _called(node: ast.expr) -> str:
    return name_of(node.func) if isinstance(node, ast.Call) else ""
