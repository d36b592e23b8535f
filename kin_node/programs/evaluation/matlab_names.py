"""What a name means in MATLAB: a variable, a function, or a file that runs when it is named."""

from __future__ import annotations

import ast
from typing import Any

import numpy as np

from kin_node.programs.library.matlab import Outputs, Sizes
from kin_node.programs.library.matlab_parts import EMPTY, grid, settled
from kin_node.programs.library.symbolic import SymbolicFunction
from kin_node.programs.syntax.matlab import parse_matlab
from kin_node.programs.syntax.tree import Special, lasting, name_of
from kin_node.programs.terms import PI, Term, unknown
from kin_node.programs.values import Class, Function, Record, Scope

from .statements import Evaluator

_WITHOUT_A_SIZE = {"eye": 1.0, "ones": 1.0, "zeros": 0.0}
_UNITS = {"deg": PI / 180, "degree": PI / 180, "rad": 1, "radian": 1}
_UNITS |= {"m": 1, "cm": 0.01, "mm": 0.001}


class Names(Evaluator):
    _ends: tuple[int, ...] = ()  # what `end` means in the indices that are open

    has_symbols = False  # of the Symbolic Math Toolbox

    def of_Name(self, node: ast.Name) -> Any:
        if node.id == "end" and self._ends:
            return self._ends[-1]
        found = self.lookup(node.id, node.lineno)
        if isinstance(found, SymbolicFunction):
            return found.formula
        if type(found) is Record and not found.is_call and node.id in _WITHOUT_A_SIZE:
            return _WITHOUT_A_SIZE[node.id]
        return self._without_brackets(found, node.id)

    def _without_brackets(self, found: Any, name: str) -> Any:
        """To name a function or a class is to call it."""
        own = found.node if isinstance(found, Function) else found
        is_call = isinstance(found, Function | Class) and own.name == name
        return self._first(self.invoke(found, [], {})) if is_call else found

    def lookup(self, name: str, line: int) -> Any:
        holder = self._holder(name)
        if name == "symunit" and not holder:
            return Record("struct", line, fields=dict(_UNITS))
        return self.held_by(holder.names, name) if holder else self._helper(name, line)

    def _holder(self, name: str) -> Scope | None:
        """A function sees other functions and its globals, but not the script's variables."""
        holder = self.scope.holder(name)
        if name in self.scope.outer:  # also in a helper, which sees nothing else of this file
            return holder or self.globals.holder(name)
        is_hidden = holder is self.globals is not self.scope
        if holder and is_hidden and "" not in self.scope.types:
            return holder if isinstance(holder.names[name], Function | Class) else None
        return holder

    def _helper(self, name: str, line: int) -> Any:
        """The function or the class in a file of that name. A script is run here and now."""
        if name in self._modules or not (found := self.settings.helpers.find(f"{name}.m")):
            return self.outside(name, line)
        Term.made += len(found[1]) // 16
        body = parse_matlab(found[1], found[0])
        if not body or not all(isinstance(node, ast.FunctionDef | ast.ClassDef) for node in body):
            self.run(body)
            return None
        self._modules[name] = self.outside(name, line)  # a class's constants may name the class
        with self.inside(scope := Scope("")):
            self.run(body)
        self._modules[name] = next(iter(scope.names.values()))
        return self._modules[name]

    def run_file(self, file: str, line: int) -> Any:
        if (unseen := self._helper(file.removesuffix(".m"), line)) is not None:
            self.take_in_unseen(file, line)
        return unseen

    def special_command(self, node: Special, word: str, *names: str) -> None:
        if word == "global":
            self.scope.outer.update(names)
        for name in names if word == "persistent" else ():
            self.scope.referents[name] = kept = lasting(name, node.lineno)
            self.bind(name, self.globals.names.get(kept.id, EMPTY))
        if word == "run":
            self.run_file("".join(names).strip("'\""), node.lineno)
        if word == "load":
            self.take_in_unseen("".join(names), node.lineno)
        self.has_symbols |= word == "syms"
        for name in names if word == "syms" else ():
            if name.isidentifier() and name not in ("real", "positive", "t", "pi"):
                self.bind(name, declared := self.symbol(name, node.lineno))
                self.note(name, declared, node)

    def special_handle(self, node: Special, name: str) -> Any:
        return self.lookup(name, node.lineno)

    def of_Lambda(self, node: ast.Lambda) -> Any:
        """It keeps the values that its variables have now."""
        Term.made += len(names := [name_of(part) for part in ast.walk(node.body)])
        kept = {name: holder.names[name] for name in names if (holder := self._holder(name))}
        with self.within(Scope(self.scope.title, self.scope, kept)):
            return super().of_Lambda(node)

    def _first(self, value: Any) -> Any:
        value = grid(list(value)) if isinstance(value, Sizes) else value
        value = (value[0] if value else None) if isinstance(value, Outputs) else value
        return settled(grid(value)) if isinstance(value, np.ndarray) else value

    def begin(self, function: Function) -> None:
        if not function.node.name:
            self.scope.types[""] = "lambda"  # which does see the script's variables
        elif "nargin" in function.scope.names:  # a nested function shares its parent's variables
            own = {*function.parameters, *function.node.outputs}  # type: ignore[attr-defined]
            self.scope.outer |= function.scope.names.keys() - own
        names = self.scope.names
        names["nargin"] = len(names) + len(names.get("varargin", [0])) - 1

    def returned(self, function: Function, scope: Scope, value: Any, node: Any) -> Any:
        for name, kept in scope.referents.items():
            self.changing(self.globals.names)[name_of(kept)] = scope.names[name]
        names = getattr(function.node, "outputs", None)
        missing = unknown("an output that is never set", function.node.lineno)
        if names is None:
            return value
        outputs = [scope.names.get(name, missing) for name in names]
        if names[-1:] == ["varargout"] and isinstance(outputs[-1], list):
            outputs[-1:] = outputs[-1]
        return Outputs(outputs)
