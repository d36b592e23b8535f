"""Python's functions that need the evaluator: for its lists, its objects and its types."""

from __future__ import annotations

import ast
from dataclasses import replace
from functools import partial, reduce
from itertools import accumulate
from typing import Any

import numpy as np

from kin_node.programs.library.algebra import (
    entrywise,
)
from kin_node.programs.library.data_frames import data_frame
from kin_node.programs.library.functions import FUNCTIONS
from kin_node.programs.names import SLIDE, TABLE_OR_LENGTH
from kin_node.programs.terms import (
    NotFollowedError,
    Scalar,
    value_of,
    varies,
)
from kin_node.programs.values import (
    Class,
    Field,
    Function,
    Record,
    array,
    copied,
    each,
    known,
    leaves,
)

from .builtins import Builtins
from .machine import Binding, Call

# What `isinstance` asks for, by the name of the type.
_TYPES: dict[str, Any] = {"list": list, "tuple": tuple, "dict": dict, "str": str, "bool": bool}
_TYPES |= {"ndarray": np.ndarray, "int": int, "float": float}


class PythonBuiltins(Builtins):
    def call_filter(self, function: Any, values: Any) -> list[Any]:
        items = self.evaluator.items(values)
        return [item for item in items if self._is_true(self._applied(function, item))]

    def call_sorted(self, values: Any, key: Any = None, reverse: bool = False) -> list[Any]:
        def rank(item: Any) -> Any:
            item = self._applied(key, item) if key else item
            is_named = isinstance(item, tuple) and isinstance(item[0], str)  # a mapping's item
            return item[0] if is_named else item if isinstance(item, str) else copied(item, known)

        return sorted(self.evaluator.items(values), key=rank, reverse=reverse)

    def call_starmap(self, function: Any, rows: Any) -> list[Any]:
        items = self.evaluator.items
        return [self._applied(function, *items(row)) for row in items(rows)]

    def call_DataFrame(self, data: Any = (), columns: Any = None, index: Any = None) -> Any:
        """It is noted even if it is only shown. Labels for its rows are not followed."""
        frame, scope = data_frame(data, columns), self.evaluator.scope.title
        self.evaluator.notes.bindings.append(Binding(scope, "DataFrame", frame, self.line))
        return frame if index is None else self.evaluator.fail("these rows' labels", self.line)

    def call_next(self, values: list[Any], *default: Any) -> Any:
        """A generator is the list of what it has still to give."""
        return self.evaluator.changing(values).pop(0) if values else default[0]

    def call_fill_diagonal(self, matrix: Any, value: Any) -> None:
        for place, cell in enumerate(np.broadcast_to(array([value]).ravel(), min(matrix.shape))):
            self.evaluator.changing(matrix)[place, place] = cell

    def call_applyfunc(self, matrix: Any, function: Any) -> Any:
        return each(partial(self._applied, function), matrix)

    def call_reduce(self, function: Any, values: Any, *start: Any) -> Any:
        return reduce(partial(self._applied, function), self.evaluator.items(values), *start)

    def call_accumulate(
        self, values: Any, func: Any = FUNCTIONS["add"], initial: Any = None
    ) -> list[Any]:
        items = self.evaluator.items(values)
        return list(accumulate(items, partial(self._applied, func), initial=initial))

    def call_partial(self, function: Any, /, *values: Any, **named: Any) -> Any:
        """It shows what the file passes to a function, as a call does."""
        if isinstance(function, Function):
            given = dict(zip(function.parameters, values, strict=False)) | named
            call = Call("", function, given, ast.Call(ast.Name(""), [], [], lineno=self.line))
            self.evaluator.notes.seen.setdefault(function.node, call)
        return partial(self._applied, function, *values, **named)

    def call_vectorize(self, function: Any, **_: Any) -> Any:
        return partial(entrywise, partial(self._applied, function))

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
        if isinstance(name, str):
            self.evaluator.changing(owner.fields)[name] = value
        else:  # it may also hide a number of the class
            shared = owner.kind.members.items() if owner.kind else ()
            numbers = {key: own for key, own in shared if isinstance(own, Scalar)}
            self.evaluator.changing(owner.fields).update(numbers | owner.fields)
            self.evaluator.doubt_inside(owner, self.line)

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
        own = value.kind if isinstance(value, Record) else None
        if (isinstance(value, Record) and not own) or (varies(value) and not value.is_single):
            raise NotFollowedError("the type of an input")
        if own and any(kind in (own, *own.bases) for kind in leaves([kinds])):
            return True
        others = (kind for kind in leaves([kinds]) if not isinstance(kind, Class))
        wanted = tuple(_TYPES[kind.name.rpartition(".")[2]] for kind in others)
        if wanted and own and "super" in own.members:
            raise NotFollowedError("the type of an object whose base is not known")
        return isinstance(value_of(value), wanted)

    def call_type(self, value: Any) -> Class | Record:
        own = value.kind if isinstance(value, Record) else None
        return own or Record("type", self.line, [value], is_call=True)

    def call_len(self, value: Any) -> Any:
        if method := self.evaluator.own_method(value, "__len__"):
            return self._applied(method)
        return FUNCTIONS["len"](self.evaluator.items(value) if type(value) is Class else value)

    def call_vars(self, value: Any) -> Any:
        return self.evaluator.member(value, "__dict__", self.line)

    def call_add_argument(self, *flags: str, default: Any = None, **more: Any) -> None:
        """A length has its default. Any other argument may be a joint's value, and stays open."""
        name = more.get("dest") or max(flags, key=len).lstrip("-").replace("-", "_")
        is_a_length = TABLE_OR_LENGTH.search(name) and not SLIDE.fullmatch(name)
        if is_a_length and isinstance(default, Scalar | list | tuple):
            value = self.evaluator.labelled(name, default, ast.Constant(0), self.line)
            self.evaluator.changing(self.evaluator.globals.names)[f"--{name}"] = value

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
