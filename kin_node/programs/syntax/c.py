"""C, and as much of C++, Java, C# and JavaScript as looks like it.

Namespaces are flattened. So are classes, whose header is often not at hand: members also become
globals, and methods become functions, each of which knows its `owner`. Only constants are kept
apart by scope.
"""

import ast
from collections.abc import Callable, Iterable
from typing import Any

from ..helpers import Helpers
from .c_expressions import CExpressions
from .preprocessor import preprocessed
from .tree import Token, functions_first

_CONSTANT = ("const", "constexpr", "final")


def parse_c(
    text: str,
    first_line: int,
    holds: Callable[[ast.expr], bool],
    helpers: Helpers,
    defined: Iterable[str],
) -> list[ast.stmt]:
    """`holds` decides the condition of an `#if`."""

    def is_met(tokens: list[Token]) -> bool:
        try:
            return holds(_C(tokens)._assignment())
        except SyntaxError:
            return False

    body = _C(preprocessed(text, first_line, is_met, helpers, defined))._statements()
    # The last function of a name counts, so the file's own go behind those of its helpers.
    body.sort(key=lambda n: isinstance(n, ast.FunctionDef) and n.lineno <= helpers.own_lines)
    return functions_first(body)


def _declarations(body: list[Any]) -> list[Any]:
    values: Iterable[Any] = (getattr(statement, "value", None) for statement in body)
    return [value for value in values if hasattr(value, "is_constant")]


class _C(CExpressions):
    def _ends_unread(self, text: str, depth: int) -> bool:
        return depth < 0 or (depth == 0 and (text in (";", "}") or self._next.text == "}"))

    def _statement(self) -> list[Any]:
        token = self._next
        if (token.text, self._peek(1).text) == ("using", "namespace"):
            while self._peek(1).text not in (";", ""):
                self._pop()
            return [self._node(ast.Expr, self._ended(self._special("using", self._word())))]
        if self._skips_a_preamble():
            return []
        if self._take("{"):
            return [self._node(ast.Expr, self._special("block", *self._rest_of_block()))]
        if token.text == "namespace" or (token.text, self._peek(1).kind) == ("extern", "text"):
            return self._namespace()
        if (token.text, self._peek(2).text) == ("using", "="):
            name, _ = self._peek(1).text, [self._pop() for _ in range(3)]
            alias = self._special("alias", name, self._type(), [])
            return [self._node(ast.Expr, self._ended(alias))]
        if keyword := getattr(self, f"_on_{token.text}", None):
            self._pop()
            return [keyword(token.line)]
        for parse in (self._record_type, self._definition, self._declaration):
            if (nodes := self._attempt(parse)) is not None:
                return list(nodes)
        return [self._node(ast.Expr, self._ended(self._expression()), line=token.line)]

    def _skips_a_preamble(self) -> bool:
        """Pass over what changes no value, such as `public:`, an import or a template's head."""
        token, after = self._next, self._peek(1)
        is_an_import = token.text in ("use", "using", "import", "package") and after.kind == "name"
        if token.text in ("public", "private", "protected") and after.text == ":":
            self._at += 2
        elif is_an_import and self._peek(2).text != "=":
            while self._pop().text != ";" and self._next.line == token.line:
                pass
        elif self._take("template"):
            self._template()
        else:
            return bool(self._take(";") or self._attribute())
        return True

    def _namespace(self) -> list[Any]:
        line, name = self._next.line, ""
        while not self._take("{", ";"):
            name = self._pop().text
        self._scopes.add(name)
        return self._in_scope(name, self._rest_of_block(), line)

    def _in_scope(
        self, name: str, body: list[Any], line: int, is_a_class: bool = False
    ) -> list[Any]:
        """Its constants, and a namespace's variables, may have the names of earlier globals."""
        for function in (node for node in body if isinstance(node, ast.FunctionDef)):
            function.home = getattr(function, "home", name)  # type: ignore[attr-defined]
        constants = [node.parts[0] for node in _declarations(body) if node.is_constant]
        own = constants if is_a_class else [node.parts[0] for node in _declarations(body)]
        ends = self._special("open", own), self._special("close", name, constants)
        first, last = (self._node(ast.Expr, end, line=line) for end in ends)
        return [first, *body, last]

    def _ended(self, node: Any) -> Any:
        is_last_on_its_line = self._next.line > self._tokens[self._at - 1].line  # as in JavaScript
        if not (self._take(";") or is_last_on_its_line or self._next.text in ("}", "")):
            raise SyntaxError
        return node

    def _body(self) -> list[Any]:
        body: list[Any] = self._nested(self._statement)
        return body

    def _on_if(self, line: int) -> Any:
        self._take("constexpr")
        self._expect("(")
        first = self._attempt(self._before_a_test)
        test = self._expression()
        self._expect(")")
        body = self._body()
        node = self._node(ast.If, test, body, self._body() if self._take("else") else [], line=line)
        return self._node(ast.Expr, self._special("block", *first, node)) if first else node

    def _before_a_test(self) -> list[Any]:
        """The declaration in `if (double r = norm(p); r > reach)`."""
        declared = list(self._declaration())
        if self._tokens[self._at - 1].text != ";":
            raise SyntaxError
        return declared

    def _on_while(self, line: int) -> Any:
        return self._node(ast.While, self._condition(), self._body(), [], line=line)

    def _on_do(self, line: int) -> Any:
        body = self._body()
        self._expect("while")
        loop = self._node(ast.While, self._ended(self._condition()), body, [], line=line)
        loop.tests_last = True
        return loop

    def _on_for(self, line: int) -> Any:
        self._expect("(")
        start = self._at
        if (name := self._attempt(self._range_variable)) is not None:
            words = [token.text for token in self._tokens[start : self._at]]
            source = self._expression()
            self._expect(")")
            loop = self._node(ast.For, name, source, self._body(), [], line=line)
            loop.shares, loop.kind = "&" in words or "&&" in words, words[words[0] == "const"]
            return loop
        first = self._body()
        test = self._node(ast.Constant, 1) if self._next.text == ";" else self._expression()
        self._expect(";")
        step = [] if self._next.text == ")" else [self._node(ast.Expr, self._expression())]
        self._expect(")")
        loop = self._node(ast.While, test, self._body(), [], line=line)
        loop.step = step
        return self._node(ast.Expr, self._special("block", *first, loop))

    def _range_variable(self) -> Any:
        self._type()
        name = self._attempt(self._unpacking) or self._node(ast.Name, self._declarator("")[0])
        if not self._take(":", "of"):
            raise SyntaxError
        return name

    def _unpacking(self) -> Any:
        """The names in `auto& [a, d] = row`."""
        shares = bool(self._take("&", "&&"))
        self._expect("[")
        names = self._node(ast.Tuple, self._listed("]", lambda: self._node(ast.Name, self._word())))
        names.shares = shares
        return names

    def _on_switch(self, line: int) -> Any:
        subject, cases = self._condition(), []
        self._expect("{")
        while word := self._take("case", "default"):
            label = self._binary() if word == "case" else None
            self._expect(":")
            cases.append((label, self._statements("case", "default", "}")))
        self._expect("}")
        body: list[Any] = []
        for index in sorted(range(len(cases)), key=lambda i: cases[i][0] is not None):
            label, own = cases[index][0], [node for _, nodes in cases[index:] for node in nodes]
            test = label and self._node(ast.Compare, subject, [ast.Eq()], [label])
            body = [self._node(ast.If, test, own, body, line=line)] if test else own
        return self._node(ast.Expr, self._special("switch", *body, line=line))

    def _on_return(self, line: int) -> Any:
        value = None if self._next.text == ";" else self._expression()
        return self._node(ast.Return, self._ended(value), line=line)

    def _on_throw(self, line: int) -> Any:
        return self._node(ast.Raise, self._ended(self._expression()), line=line)

    def _on_break(self, line: int) -> Any:
        return self._ended(self._node(ast.Break))

    def _on_continue(self, line: int) -> Any:
        return self._ended(self._node(ast.Continue))

    def _on_goto(self, line: int) -> Any:
        return self._ended(self._node(ast.Expr, self._special("goto", self._word())))

    def _on_try(self, line: int) -> Any:
        body = self._body()
        while self._take("catch"):  # which gives up, as a rule
            while self._next.text != "{":
                self._pop()
            self._body()
        return self._node(ast.Try, body, [], [], [], line=line)

    def _declaration(self) -> list[Any]:
        start = self._at
        self._qualifiers()
        words = {token.text for token in self._tokens[start : self._at]}
        is_script = self._peek(-1).text == "const" and self._peek(1).text in ("=", ":")
        kind = "const" if is_script else self._type()
        if kind == "auto" and (names := self._attempt(self._unpacking)):
            self._expect("=")
            return [self._ended(self._node(ast.Assign, [names], self._assignment()))]
        return self._variables(kind, words)

    def _variables(self, kind: str, qualifiers: set[str]) -> list[Any]:
        nodes: list[Any] = []
        while not nodes or self._take(","):
            line, (name, own, sizes) = self._next.line, self._declarator(kind)
            if self._take(":"):  # Rust's and TypeScript's types
                while self._next.text != "=" and self._pop().line == line:
                    pass
            value = None
            if self._take("("):
                value = self._special("new", own, *self._arguments())
            elif self._take("=") or self._next.text == "{":
                value = self._assignment()
                while self._take("as"):  # TypeScript's
                    self._pop()
            declared = self._special("declare", name, own, sizes, value, line=line)
            declared.is_constant = value is not None and not qualifiers.isdisjoint(_CONSTANT)
            declared.is_static = "static" in qualifiers
            nodes.append(self._node(ast.Expr, declared))
        return list(self._ended(nodes))

    def _record_type(self) -> list[Any]:
        self._qualifiers()
        is_typedef, word, line = self._take("typedef"), self._pop().text, self._next.line
        if word not in ("struct", "class", "enum"):
            if not is_typedef:
                raise SyntaxError
            self._at -= 1
            kind = self._type()
            alias = self._special("alias", *self._declarator(kind))
            return [self._node(ast.Expr, self._ended(alias))]
        self._take("class")
        names = [self._word()] if self._next.kind == "name" else []
        self._qualifiers()
        has_bases, bases = self._next.text in (":", "extends", "implements"), []
        while has_bases and self._next.text not in ("{", ";"):
            bases.append(self._pop().text)
        self._expect("{")
        if word == "enum":
            items = self._listed("}", self._assignment)
            members = [self._node(ast.Expr, self._special("enumerate", *items))]
        else:
            self._scopes.update(names)
            members = self._rest_of_block()
        names += [self._word()] if is_typedef else []
        variables: list[Any] = []
        if not is_typedef and self._next.line == self._peek(-1).line:  # struct {...} rows[6];
            kind = "int" if word == "enum" else names[0] if names else f"Struct{self._at}"
            variables = self._attempt(lambda: self._variables(kind, set())) or []
            names = names or [kind]
        methods = [member for member in members if isinstance(member, ast.FunctionDef)]
        for method in (m for m in methods if not getattr(m, "is_friend", False)):
            method.owner = method.owner or "".join(names[:1])  # type: ignore[attr-defined]
        # A static member without a value is defined outside its class.
        # One with a value goes last, as braces fill only the others.
        declared = sorted(_declarations(members), key=lambda n: n.is_static)
        fields = [n.parts for n in declared if n.parts[-1] or not n.is_static]
        types = [self._special("struct", name, fields, bases, line=line) for name in names]
        types = [self._node(ast.Expr, node) for node in types]
        if word == "struct" and not methods:
            members = [m for m in members if all(n.is_constant for n in _declarations([m]))]
        if word != "enum":
            members = types + self._in_scope("".join(names[:1]), members, line, is_a_class=True)
        return members + variables

    def _definition(self) -> list[Any]:
        """A function, or a prototype, which is dropped."""
        if self._in_function:
            raise SyntaxError
        is_friend, line, kind = self._take("friend"), self._next.line, self._type()
        is_constructor = self._next.text == "("
        name, kind, _ = (kind, "", []) if is_constructor else self._declarator(kind)
        owner = name if is_constructor else self._owner
        self._expect("(")
        pairs = self._listed(")", self._parameter)
        self._qualifiers()
        if self._take("->"):
            kind = self._type()
        if self._take("=") and self._take("default", "delete", "0"):
            return []
        is_named = (
            p.arg == "void" or (" " not in p.arg and p.annotation.parts[0]) for p, _ in pairs
        )
        if self._take(";") and (not pairs or any(is_named)):
            return []
        body = []
        while self._take(":", ","):  # a constructor's initialisers
            member, is_called = self._type(), self._pop().text == "("
            values = self._listed(")" if is_called else "}", self._assignment)
            initialiser = self._special("initialise", member, is_called, *values)
            body.append(self._node(ast.Expr, initialiser))
        self._expect("{")
        self._in_function, self._class = True, owner
        body, self._in_function, self._class = body + self._rest_of_block(), False, ""
        function = self._function(name, [p for p, _ in pairs if p.arg != "void"], body, line)
        function.args.defaults = [default for _, default in pairs if default]
        function.is_constructor, function.kind, function.owner = is_constructor, kind, owner
        function.is_friend = is_friend
        return [function]
