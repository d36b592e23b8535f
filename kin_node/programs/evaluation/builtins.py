"""The library functions that need the evaluator: they make symbols, decide, or call back."""

from __future__ import annotations

import ast
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import accumulate, islice
from typing import Any

import numpy as np

from kin_node.programs.library.algebra import (
    entrywise,
)
from kin_node.programs.library.data_frames import data_frame
from kin_node.programs.library.symbolic import declared
from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    apply,
    value_of,
    varies,
)
from kin_node.programs.values import (
    Class,
    Field,
    Function,
    Record,
    array,
    check_size,
    each,
    leaves,
    number,
    whole,
)

from .expressions import Expressions
from .machine import Binding, Call

# What `isinstance` asks for, by the name of the type.
_TYPES: dict[str, Any] = {"list": list, "tuple": tuple, "dict": dict, "str": str, "bool": bool}
_TYPES |= {"ndarray": np.ndarray, "int": int, "float": float}


@dataclass
class CallSite:
    """One call in the code. A subclass's method `call_<name>` is the function of that name."""

    evaluator: Expressions
    path: str  # as the code spells the function, such as math.isclose
    line: int


class Builtins(CallSite):
    """Python's, which the other languages add to."""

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

    def call_DataFrame(self, data: Any = (), columns: Any = None, index: Any = None) -> Any:
        """It is noted even if it is only shown. Labels for its rows are not followed."""
        frame, scope = data_frame(data, columns), self.evaluator.scope.title
        self.evaluator.notes.bindings.append(Binding(scope, "DataFrame", frame, self.line))
        return frame if index is None else self.evaluator.fail("these rows' labels", self.line)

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

    def call_map(self, function: Any, *lists: Any) -> list[Any]:
        rows = zip(*map(self.evaluator.items, lists), strict=False)
        return [self._applied(function, *row) for row in rows]

    def call_reduce(self, function: Any, values: Any, *start: Any) -> Any:
        return reduce(partial(self._applied, function), self.evaluator.items(values), *start)

    def call_accumulate(self, values: Any, function: Any) -> list[Any]:
        return list(accumulate(self.evaluator.items(values), partial(self._applied, function)))

    def call_partial(self, function: Any, /, *values: Any, **named: Any) -> Any:
        """It shows what the file passes to a function, as a call does."""
        if isinstance(function, Function):
            given = dict(zip(function.parameters, values, strict=False)) | named
            call = Call("", function, given, ast.Call(ast.Name(""), [], [], lineno=self.line))
            self.evaluator.notes.seen.setdefault(function.node, call)
        return partial(self._applied, function, *values, **named)

    def call_vectorize(self, function: Any, **_: Any) -> Any:
        return partial(entrywise, partial(self._applied, function))

    def _applied(self, function: Any, /, *values: Any, **named: Any) -> Any:
        return self.evaluator.invoke(function, list(values), named, ast.Pass(lineno=self.line))

    def call_field(
        self, *, default: Any = None, default_factory: Any = None, init: bool = True, **_: Any
    ) -> Any:
        """Of a dataclass."""
        return Field(self._applied(default_factory) if default_factory else default, init)

    def call_replace(self, made: Record, /, **changes: Any) -> Record:
        return replace(made, fields=made.fields | changes)

    def call_asdict(self, made: Record) -> dict[str, Any]:
        return {name: made.fields[name] for name in made.kind.fields}  # type: ignore[union-attr]

    def call_astuple(self, made: Record) -> tuple[Any, ...]:
        return tuple(self.call_asdict(made).values())

    def call_globals(self) -> dict[str, Any]:
        return self.evaluator.globals.names

    def call_setattr(self, owner: Record, name: str, value: Any) -> None:
        self.evaluator.changing(owner.fields)[name] = value

    call___setattr__ = call_setattr

    def call_getattr(self, owner: Any, name: str, *default: Any) -> Any:
        if default and not self.call_hasattr(owner, name):
            return default[0]
        return self.evaluator.member(owner, name, self.line)

    def call_super(self, *_: Any) -> Any:
        method: Any = self.evaluator.scope.function
        receiver = self.evaluator.scope.names[method.node.args.args[0].arg]
        base = (method.kind or receiver.kind).members.get("super")
        fields: dict[str, Any] = {"__init__": partial(_adopt, receiver, base)}
        for name, member in base.members.items() if isinstance(base, Class) else ():
            is_a_method = isinstance(member, Function)
            fields[name] = replace(member, receiver=receiver) if is_a_method else member
        return Record("", self.line, fields=fields)

    def call_isinstance(self, value: Any, kinds: Any) -> bool:
        """A symbol may stand for a number or a list, so nothing is known of its type."""
        if isinstance(value, Record) or (varies(value) and not value.is_single):
            raise NotFollowedError("the type of an input")
        wanted = tuple(_TYPES[kind.name.rpartition(".")[2]] for kind in leaves([kinds]))
        return isinstance(value_of(value), wanted)

    def call_hasattr(self, value: Any, name: str) -> bool:
        if isinstance(value, Record) and value.kind:
            return name in value.fields or name in value.kind.members
        if (
            isinstance(value, Record)
            or varies(value)
            or name not in ("__iter__", "__len__", "shape")
        ):
            raise NotFollowedError("the type of an input")
        return hasattr(value_of(value), name)


def _adopt(made: Record, base: Any, /, *arguments: Any, **keywords: Any) -> None:
    """`super().__init__(...)` of a class from outside, such as the Toolbox's DHRobot."""
    made.arguments, made.label = list(arguments), getattr(base, "name", "")
    made.fields.update(keywords)
