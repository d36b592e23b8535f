"""Calls: of the program's own functions and classes, of the library, and of what is unknown."""

from __future__ import annotations

import ast
import re
from abc import abstractmethod
from collections.abc import Callable, Iterable
from functools import partial
from inspect import signature
from typing import Any

import numpy as np

from kin_node.files.limits import MAX_CALL_DEPTH
from kin_node.programs.library.lookup import function_at, is_of_a_library
from kin_node.programs.library.poses import TOOLBOX
from kin_node.programs.names import FORWARD, rank_of, takes_joints
from kin_node.programs.terms import (
    NotFollowedError,
    Term,
    unknown,
)
from kin_node.programs.values import (
    Class,
    Function,
    Record,
    Scope,
    copied,
    doubted,
    leaves,
)

from .builders import Builder
from .builtins import Builtins
from .expressions import Expressions
from .machine import Call
from .ros import Parameters

_OF_THE_TOOLBOX = re.compile(r"spatialmath|roboticstoolbox|\b(S[EO]3|ETS?|E)\.")  # SE3.Rz
_STORAGE = ("device", "requires_grad", "copy")  # keywords that change no value


class Leave(Exception):
    """break, continue, return or raise."""

    def __init__(self, kind: type, value: Any = None) -> None:
        self.kind, self.value = kind, value


def _takes(function: Callable[..., Any], keywords: dict[str, Any]) -> bool:
    """If not, it is a method that only shares its name, as in `arm.append(a=0.3, d=0)`."""
    try:
        signature(function).bind(**keywords)
    except (TypeError, ValueError):
        return not keywords
    return True


class Calls(Expressions):
    """A call of something that is not known gives a `Record` of it, such as a Toolbox link."""

    BUILTINS: type[Builtins] = Builtins
    REST: Callable[..., Any] = tuple  # holds the arguments beyond the named ones
    _unsure_exit: Leave | None = None  # one that was met in code which may not have run

    _starred = ""  # the last of sympy and numpy from which all names were imported

    @abstractmethod
    def execute(self, body: Iterable[ast.stmt]) -> None:
        """Run these statements. Only `Leave` and the end of the budget come out of it."""

    def _function(self, node: Any) -> Function:
        node.args.args, node.args.posonlyargs = node.args.posonlyargs + node.args.args, []
        scope = self.scope.parent if "__class__" in self.scope.types else self.scope
        function = Function(node, scope or self.globals, self.defaults_of(node))
        is_inner = scope is self.scope and (self.scope.function or not node.name)  # and no method
        self.notes.made += [function] * bool(is_inner and not self.depth)
        return function

    def defaults_of(self, node: Any) -> dict[str, Any]:
        pairs = [*zip(node.args.args[::-1], node.args.defaults[::-1], strict=False)]
        pairs += zip(node.args.kwonlyargs, node.args.kw_defaults, strict=True)
        return {
            name.arg: self.labelled(name.arg, self.value(source), source, node.lineno)
            for name, source in pairs
            if source
        }

    def of_Lambda(self, node: ast.Lambda) -> Any:
        body = [ast.Return(node.body, lineno=node.lineno)]
        return self._function(ast.FunctionDef("", node.args, body, [], None, lineno=node.lineno))  # type: ignore[arg-type]

    def of_Call(self, node: ast.Call) -> Any:
        return self.call(self.value(node.func), node)

    def call(self, callee: Any, node: ast.Call) -> Any:
        arguments, keywords = self._values(node.args), dict[str, Any]()
        for keyword in node.keywords:
            value = self.value(keyword.value)
            keywords.update({keyword.arg: value} if keyword.arg else value)
        result = self.step(self.invoke(callee, arguments, keywords, node))
        return result.item() if isinstance(result, np.ndarray) and not result.ndim else result

    def invoke(
        self, callee: Any, arguments: list[Any], keywords: dict[str, Any], node: Any = None
    ) -> Any:
        if isinstance(callee, Function) and callee.decorated and node:
            receiver = [callee.receiver] * (callee.receiver is not None)
            return self.invoke(callee.decorated, receiver + arguments, keywords, node)
        if method := self.own_method(callee, "__call__"):
            callee = method
        if isinstance(callee, Function):
            return self._enter(callee, self._bound(callee, arguments, keywords), node)
        if isinstance(callee, Class):
            return self.construct(callee, arguments, keywords, node)
        for _ in leaves([arguments, keywords]):  # refuses what is too large to hand on
            pass
        if not isinstance(callee, Record) or is_of_a_library(callee.name):
            keywords = {key: value for key, value in keywords.items() if key not in _STORAGE}
        if callable(callee):
            return callee(*arguments, **keywords)
        if type(callee) is Term and callee.op == "symbol":
            callee = Record(callee.name, callee.line)
        if not isinstance(callee, Record):
            return unknown("this call", node.lineno, [callee, *leaves(arguments)])
        return self._call_outside(callee, arguments, keywords, node)

    def _call_outside(
        self, callee: Record, arguments: list[Any], keywords: dict[str, Any], node: Any
    ) -> Any:
        """What the file does not define: a function of the library, or else a record."""
        name = callee.name.rpartition(".")[2]
        function = self.builtin(callee.name, name, node.lineno if node else 0)
        if function and (arguments or _takes(function, keywords)):
            if name in TOOLBOX and not _OF_THE_TOOLBOX.search(callee.name):
                self.notes.borrowed.add(name)
            return function(*arguments, **keywords)
        made = Record(callee.name, node.lineno, arguments, keywords, is_call=True)
        self._note_call(made, dict(enumerate(arguments)) | keywords, node)
        if finish := getattr(Builder(self, node.lineno), f"new_{name}", None):
            finish(made)
        return made

    def member(self, owner: Any, name: str, line: int) -> Any:
        is_own = isinstance(owner, Record) and owner.kind and name in owner.kind.members
        if isinstance(owner, Record) and not is_own and hasattr(Builder, f"do_{name}"):
            return partial(getattr(Builder(self, line), f"do_{name}"), owner)
        return super().member(owner, name, line)

    def construct(
        self, kind: Class, arguments: list[Any], keywords: dict[str, Any], node: Any = None
    ) -> Any:
        if kind.is_enumeration:
            return arguments[0]
        made = Record(kind.name, getattr(node, "lineno", 0), kind=kind)
        if "__init__" in kind.members:
            self.invoke(self.member(made, "__init__", made.line), arguments, keywords, node)
        else:
            made.fields.update(
                copied(kind.fields) | dict(zip(kind.fields, arguments, strict=False)) | keywords
            )
            self._note_call(made, dict(made.fields), node)
            if "__post_init__" in kind.members:
                self.invoke(self.member(made, "__post_init__", made.line), [], {})
        return made

    def _bound(
        self, function: Function, arguments: list[Any], keywords: dict[str, Any]
    ) -> dict[str, Any]:
        declared = function.node.args
        names = [parameter.arg for parameter in declared.args][function.receiver is not None :]
        given = function.defaults | dict(zip(names, arguments, strict=False)) | keywords
        if declared.vararg:
            given.setdefault(declared.vararg.arg, self.REST(arguments[len(names) :]))
        elif len(arguments) > len(names):
            raise NotFollowedError(f"a call of {function.node.name} with too many arguments")
        if declared.kwarg:
            given[declared.kwarg.arg] = {k: v for k, v in keywords.items() if k not in names}
        return given

    def _note_call(self, callee: Record | Function, arguments: dict[Any, Any], node: Any) -> None:
        if isinstance(node, ast.Call):
            call = Call(self.scope.title, callee, arguments, node)
            self.notes.calls += [call] * (not self.depth)
            if isinstance(callee, Function):
                self.notes.seen.setdefault(callee.node, call)
                is_of_an_arm = callee.is_a_maker or rank_of(callee.node.name) == FORWARD
                if is_of_an_arm and len(self.notes.uses) < 200:
                    self.notes.uses.append(call)

    def _enter(self, function: Function, given: dict[str, Any], node: Any) -> Any:
        if self.depth >= MAX_CALL_DEPTH:
            raise NotFollowedError("calls nested too deep")
        self._note_call(function, given, node)
        if function.node in self.run_ahead:
            return self.run_ahead.pop(function.node)
        if node and rank_of(function.node.name) == FORWARD:
            self.set_up.clear()
            self.set_up, self.run_ahead = {}, {}
        if node and self.settings.frees_angles and takes_joints(function.node.name, given):
            given = self.as_passed(given, node.lineno)
        owner = getattr(function.receiver, "name", "")
        title = f"{owner} {function.node.name}".replace(" __init__", "").strip()
        scope = Scope(title, function.scope, dict(given), function=function)
        if function.receiver is not None:
            scope.names[function.node.args.args[0].arg] = function.receiver
        before = self.scope, self.depth, self.loops, self._unsure_exit
        self.scope, self.depth, self.loops, self._unsure_exit = scope, self.depth + 1, 0, None
        try:
            with self.journal() as journal:
                value = self._result_of(function)
            if (unsure := self._unsure_exit) is not None:
                self.doubt_changes(journal, function.node.lineno)
                value = unsure.value if value is None else doubted(value, function.node.lineno)
        finally:
            self.scope, self.depth, self.loops, self._unsure_exit = before
        return self.returned(function, scope, value, node)

    def _result_of(self, function: Function) -> Any:
        try:
            self.begin(function)
            self.execute(function.node.body)
        except Leave as leave:
            if leave.kind is not ast.Return:
                raise NotFollowedError(f"{function.node.name}, which ends with an error") from None
            return leave.value
        return None

    def begin(self, function: Function) -> None:
        """With the call's scope open, before its body."""

    def returned(self, function: Function, scope: Scope, value: Any, node: Any) -> Any:
        return value

    def builtin(self, path: str, name: str, line: int) -> Callable[..., Any] | None:
        """The library's function for a path such as np.linalg.inv, whose last part is `name`."""
        for library in (self.BUILTINS, Parameters):
            if own := getattr(library, f"call_{name.partition('<')[0]}", None):
                return partial(own, library(self, path, line))
        if own := getattr(Builder, f"do_{name}", None):
            return partial(own, Builder(self, line))
        return Builder(self, line).elementary_transform(path) or function_at(path, self._starred)
