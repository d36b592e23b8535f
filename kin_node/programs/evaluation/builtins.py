"""The library functions that need the evaluator: they make symbols, decide, or call back."""

from __future__ import annotations

import ast
from dataclasses import dataclass
from functools import partial, reduce
from itertools import islice
from typing import Any

from kin_node.programs.library.algebra import (
    entrywise,
)
from kin_node.programs.library.symbolic import declared
from kin_node.programs.names import is_joint
from kin_node.programs.terms import (
    Scalar,
    apply,
    varies,
)
from kin_node.programs.values import (
    Record,
    array,
    check_size,
    each,
    leaves,
    number,
    whole,
)

from .expressions import Expressions


@dataclass
class CallSite:
    """One call in the code. A subclass's method `call_<name>` is the function of that name."""

    evaluator: Expressions
    path: str  # as the code spells the function, such as math.isclose
    line: int


class Builtins(CallSite):
    """Those that the languages share."""

    def call_symbols(self, names: str, *shape: Any, **_: Any) -> Any:
        return declared(names, shape, lambda name: self.evaluator.symbol(name, self.line))

    call_Symbol = call_dynamicsymbols = call_symbols

    def call_sym(self, name: str, count: Any = 1, columns: Any = 1) -> Any:
        """CasADi's."""
        check_size(size := whole(count) * whole(columns))
        names = [name] if size == 1 else islice(self.evaluator.entry_names(name), size)
        symbols = [self.evaluator.symbol(own, self.line) for own in names]
        return symbols[0] if size == 1 else array(symbols)

    def call_var(self, names: str, **_: Any) -> Any:
        made = self.call_symbols(names)
        self.evaluator.scope.names.update((symbol.name, symbol) for symbol in leaves(made))
        return made

    def call_Function(self, name: str, **_: Any) -> Any:
        return lambda time: self.evaluator.symbol(name, self.line)

    def call_min(self, *values: Any) -> Any:
        return self._best(ast.Lt, values)

    def call_max(self, *values: Any) -> Any:
        return self._best(ast.Gt, values)

    def call_minimum(self, one: Any, other: Any) -> Any:
        return entrywise(partial(self._better, ast.Lt), one, other)

    def call_maximum(self, one: Any, other: Any) -> Any:
        return entrywise(partial(self._better, ast.Gt), one, other)

    call_fmin, call_fmax = call_minimum, call_maximum

    def _best(self, kind: type, values: tuple[Any, ...]) -> Any:
        candidates = map(number, values) if values[1:] else leaves(values)
        return reduce(partial(self._better, kind), candidates)

    def _better(self, kind: type, best: Any, other: Any) -> Any:
        moving = list(filter(varies, (best, other)))
        if len(moving) == 1 and moving[0].op == "symbol" and is_joint(moving[0]):
            return moving[0]  # as in max(low, min(q1, high)): a limit changes no joint
        return other if self.evaluator.compared(kind, other, best) else best

    def call_any(self, values: Any) -> bool:
        return any(map(self._is_true, leaves(values)))

    def call_all(self, values: Any) -> bool:
        return all(map(self._is_true, leaves(values)))

    def call_where(self, *arrays: Any) -> Any:
        return entrywise(lambda test, one, other: one if self._is_true(test) else other, *arrays)

    def _is_true(self, value: Any) -> bool:
        return self.evaluator.compared(ast.NotEq, value, 0)

    def call_isclose(self, one: Any, other: Any, **limits: Any) -> Any:
        """The two libraries differ in their tolerances, and in what the relative one is of."""

        def is_close(a: Any, b: Any) -> bool:
            a, b, gap = (apply("abs", x) for x in (number(a), number(b), number(a) - number(b)))
            if self.path.startswith("math") or limits.keys() & {"rel_tol", "abs_tol"}:
                relative = limits.get("rel_tol", 1e-9) * self.call_max(a, b)
                limit = self.call_max(relative, limits.get("abs_tol", 0.0))
            else:
                limit = limits.get("atol", 1e-8) + limits.get("rtol", 1e-5) * b
            return self.evaluator.compared(ast.LtE, gap, limit)

        return entrywise(is_close, one, other)

    def call_allclose(self, one: Any, other: Any, **limits: Any) -> bool:
        return self.call_all(self.call_isclose(one, other, **limits))

    def call_bool(self, value: Any) -> bool:
        return self._is_true(value) if isinstance(value, Scalar | Record) else bool(value)

    def call_sign(self, value: Any) -> Any:
        compared = self.evaluator.compared
        return each(lambda x: float(compared(ast.Gt, x, 0) - compared(ast.Lt, x, 0)), value)

    def call_copysign(self, size: Any, sign: Any) -> Any:
        size = apply("abs", number(size))
        return -size if self.evaluator.compared(ast.Lt, sign, 0) else size

    def call_map(self, function: Any, *lists: Any) -> list[Any]:
        rows = zip(*map(self.evaluator.items, lists), strict=False)
        return [self._applied(function, *row) for row in rows]

    def _applied(self, function: Any, /, *values: Any, **named: Any) -> Any:
        return self.evaluator.invoke(function, list(values), named, ast.Pass(lineno=self.line))
