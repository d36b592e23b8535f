"""What only Python has: imports, mappings, formatted texts and comprehensions."""

from __future__ import annotations

import ast
from collections.abc import Callable
from functools import partial
from typing import Any

from kin_node.programs.library.indexing import key_of
from kin_node.programs.library.texts import rounded, text_of
from kin_node.programs.syntax.python import parse_python
from kin_node.programs.syntax.tree import name_of
from kin_node.programs.terms import (
    Term,
    varies,
)
from kin_node.programs.values import (
    Class,
    Function,
    Matrix,
    Record,
    Scope,
    check_size,
    leaves,
)

from .python_builtins import PythonBuiltins
from .python_objects import Objects
from .settings_files import LOADERS, file_named, loaded

_YIELDED = "<yielded>"  # which no variable can be called


class Python(Objects):
    """An import never opens a file: it looks among the helpers that were handed over."""

    BUILTINS = PythonBuiltins

    def do_Import(self, node: ast.Import) -> None:
        for alias in node.names:
            value = self._module(alias.name) or self.outside(alias.name, node.lineno)
            self.bind(alias.asname or alias.name, value)

    def do_ImportFrom(self, node: ast.ImportFrom) -> None:
        module = self._module(node.module) if node.module else None
        names = dict(module.fields if module else {})
        for alias in node.names:
            if alias.name == "*":
                if node.module and not module:
                    self.take_in_unseen(node.module, node.lineno)
                self._starred = node.module if node.module in ("sympy", "numpy") else self._starred
                self.changing(self.scope.names).update(n for n in names.items() if n[0][0] != "_")
            elif alias.name in names:
                self.bind(alias.asname or alias.name, names[alias.name])
            else:
                inner = self._module(path := f"{node.module or ''}.{alias.name}")
                self.bind(alias.asname or alias.name, inner or self.outside(path, node.lineno))

    def _module(self, name: str) -> Any:
        """A helper file, which has been run; None for any other."""
        path, helpers = name.replace(".", "/"), self.settings.helpers
        if name not in self._modules and (
            found := helpers.find(f"{path}.py") or helpers.find(f"{path}/__init__.py")
        ):
            scope = Scope(name, names={"__name__": name})
            self._modules[name] = Record(name, found[0], fields=scope.names, kind=Class(name, {}))
            Term.made += len(found[1]) // 16
            with self.inside(scope):
                self.run(parse_python(found[1], found[0]))
        return self._modules.get(name)

    def outermost(self) -> Scope:
        """Each module has its own globals."""
        scope = self.scope
        while scope.parent:
            scope = scope.parent
        return scope

    def builtin(self, path: str, name: str, line: int) -> Callable[..., Any] | None:
        if path in ("exec", "eval"):
            return partial(self._executed, path, line)
        return super().builtin(path, name, line)

    def _executed(self, how: str, line: int, text: Any) -> Any:
        if how == "exec" and not isinstance(text, str):  # exec(open(file).read())
            self.doubt_numbers(line)
        return self.evaluated(text, parse_python, line)

    def _call_outside(
        self, callee: Record, arguments: list[Any], keywords: dict[str, Any], node: Any
    ) -> Any:
        name = file_named(arguments[0]) if arguments and callee.name in LOADERS else ""
        content = loaded(name, self.settings.helpers) if name else None
        return content or super()._call_outside(callee, arguments, keywords, node)

    def operate(self, sign: str, left: Any, right: Any, line: int) -> Any:
        """A path is only followed as far as the name of its file."""
        is_a_step = isinstance(right, str) and "/" in (sign, right[:1])
        if is_a_step and isinstance(left, Record | Term):
            return Record("path", line, [left, right.lstrip("/")], is_call=True)
        return super().operate(sign, left, right, line)

    def of_Call(self, node: Any) -> Any:
        """JAX's `a.at[index].set(value)` gives a changed copy."""
        place = getattr(node.func, "value", None)
        if (
            getattr(node.func, "attr", "") != "set"
            or getattr(getattr(place, "value", 0), "attr", "") != "at"
        ):
            return super().of_Call(node)
        result = self.value(node.func.value.value.value).copy()
        self.store(result, self.value(node.func.value.slice), self.value(node.args[0]), node.lineno)
        return result

    def of_Lambda(self, node: ast.Lambda) -> Any:
        """`arm = lambda: None` is a short way to an object that takes any field."""
        if node.args.args or getattr(node.body, "value", 0) is not None:
            return super().of_Lambda(node)
        return Record("object", node.lineno, kind=Class("object", {}))

    def of_Compare(self, node: ast.Compare) -> Any:
        """`type(q) == list` is `isinstance` by another name."""
        left: Any = node.left
        if name_of(getattr(left, "func", None)) != "type" or len(node.ops) > 1:
            return super().of_Compare(node)
        given = self._values([*left.args, *node.comparators])
        if type(given[0]) is Record and given[0].kind:  # of which a base does not count here
            is_one = any(kind is given[0].kind for kind in leaves(given[1:]))
        else:
            is_one = PythonBuiltins(self, "isinstance", node.lineno).call_isinstance(*given)
        return is_one == isinstance(node.ops[0], ast.Eq | ast.Is | ast.In)

    def member(self, owner: Any, name: str, line: int) -> Any:
        """Methods that are functions which need the evaluator."""
        if getattr(owner, "name", "").endswith(".parse_args") and f"--{name}" in self.globals.names:
            return self.globals.names[f"--{name}"]
        if name in ("open", "read", "read_text", "resolve") and file_named(owner):
            return lambda *_, **__: owner
        if name == "_make" and type(owner) is Class and name not in owner.members:
            return lambda values: self.construct(owner, self.items(values), {})
        is_a_row = type(owner) is Record and owner.kind and name in ("_replace", "_asdict")
        if is_a_row or (name == "applyfunc" and type(owner) is Matrix):
            return partial(
                getattr(PythonBuiltins(self, name, line), f"call_{name.lstrip('_')}"), owner
            )
        return super().member(owner, name, line)

    def of_NamedExpr(self, node: ast.NamedExpr) -> Any:
        self.assign(node.target, value := self.value(node.value), node.value)
        return value

    def of_Yield(self, node: ast.Yield) -> None:
        self._yielded().append(node.value and self.value(node.value))

    def of_YieldFrom(self, node: ast.YieldFrom) -> None:
        yielded = self._yielded()
        yielded.extend(self.items(self.value(node.value)))
        check_size(len(yielded))

    def _yielded(self) -> Any:
        """A generator runs to its end at once, and gives a list."""
        return self.changing(self.changing(self.scope.names).setdefault(_YIELDED, []))

    def returned(self, function: Function, scope: Scope, value: Any, node: Any) -> Any:
        return scope.names.get(_YIELDED, value)

    def of_Dict(self, node: ast.Dict) -> Any:
        result: dict[Any, Any] = {}
        for key, value in zip(node.keys, map(self.value, node.values), strict=True):
            result.update({key_of(self.value(key), result): value} if key else value)
        return result

    def of_JoinedStr(self, node: ast.JoinedStr) -> Any:
        parts = self._values(node.values)
        return parts[0] if len(parts) == 1 and varies(parts[0]) else text_of(*parts)

    def of_FormattedValue(self, node: ast.FormattedValue) -> Any:
        value = self.value(node.value)
        style = node.format_spec and self.value(node.format_spec)
        return rounded(value, style) if style not in (None, "d") else value  # q{i:d} is a name

    def of_ListComp(self, node: Any) -> Any:
        def fill(clauses: list[ast.comprehension]) -> None:
            if not clauses:
                parts = (node.key, node.value) if type(node) is ast.DictComp else (node.elt,)
                made.append([self.value(part) for part in parts])
                check_size(len(made) * (len(made) % 256 == 0))
                return
            for item in self.items(self.value(clauses[0].iter)):
                self.assign(clauses[0].target, item)
                if all(self._sure(test) for test in clauses[0].ifs):
                    fill(clauses[1:])

        made: list[list[Any]] = []
        with self.within(Scope(self.scope.title, self.scope)):
            fill(node.generators)
        if type(node) is ast.DictComp:
            return {key_of(key, {}): value for key, value in made}
        return [item for (item,) in made]

    of_GeneratorExp = of_DictComp = of_ListComp
