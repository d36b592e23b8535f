"""C, and as much of C++, Java, C# and JavaScript as looks like it.

Namespaces are flattened. So are classes, whose header is often not at hand: members also become
globals, and methods become functions, each of which knows its `owner`. Only constants are kept
apart by scope.
"""

import ast
import re
from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from ..helpers import Helpers
from .preprocessor import preprocessed
from .tree import Parser, Token, functions_first, name_of

_QUALIFIER = re.compile(
    r"const|constexpr|static|inline|extern|volatile|register|virtual|explicit|public|private|final"
    r"|protected|readonly|export|override|noexcept|typename|mutable|mut|pub|PROGMEM|__restrict\w*"
)
_PLAIN_TYPE = re.compile(r"double|float\w*|u?int\w*|long|short|unsigned|signed|char|size_t|bool")
_UPDATES = {"+=": ast.Add, "-=": ast.Sub, "*=": ast.Mult, "/=": ast.Div, "%=": ast.Mod}
_NOT_A_TYPE = ("return", "new", "else", "delete", "case", "throw", "goto")
_CONSTANT = ("const", "constexpr", "final")
_UNARY = 9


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


class _C(Parser):
    BINARY: ClassVar[dict[str, tuple[int, Any]]] = {
        "||": (0, ast.Or),
        "&&": (1, ast.And),
        "|": (2, ast.BitOr),
        "&": (3, ast.BitAnd),
        **dict.fromkeys(("==", "!=", "===", "!=="), (4, None)),
        **dict.fromkeys(("<", "<=", ">", ">="), (5, None)),
        "<<": (6, "fill"),
        "+": (7, ast.Add),
        "-": (7, ast.Sub),
        "*": (8, ast.Mult),
        "/": (8, ast.Div),
        "%": (8, ast.Mod),
    }
    _in_function = False
    _class = ""  # whose method is being read
    _owner = ""  # what stood before :: in the last declarator

    def __init__(self, tokens: list[Token]) -> None:
        super().__init__(tokens)
        self._scopes: set[str] = set()  # the namespaces and the classes so far

    def _ends_unread(self, text: str, depth: int) -> bool:
        return depth < 0 or (depth == 0 and (text in (";", "}") or self._next.text == "}"))

    def _attempt(self, parse: Callable[[], Any]) -> Any:
        """None, with nothing consumed, if the text is something else."""
        start = self._at
        try:
            return parse()
        except SyntaxError:
            self._at = start
            return None

    def _statement(self) -> list[Any]:
        token = self._next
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

    def _in_scope(self, name: str, body: list[Any], line: int) -> list[Any]:
        """Another namespace or class may have constants of the same names, so these are noted."""
        for function in (node for node in body if isinstance(node, ast.FunctionDef)):
            function.home = getattr(function, "home", name)  # type: ignore[attr-defined]
        constants = [node.parts[0] for node in _declarations(body) if node.is_constant]
        return [*body, self._node(ast.Expr, self._special("scope", name, constants, line=line))]

    def _ended(self, node: Any) -> Any:
        is_last_on_its_line = self._next.line > self._tokens[self._at - 1].line  # as in JavaScript
        if not (self._take(";") or is_last_on_its_line or self._next.text in ("}", "")):
            raise SyntaxError
        return node

    def _rest_of_block(self) -> list[Any]:
        body = self._statements("}")
        self._take("}")
        return body

    def _body(self) -> list[Any]:
        body: list[Any] = self._nested(self._statement)
        return body

    def _condition(self) -> Any:
        self._expect("(")
        test = self._expression()
        self._expect(")")
        return test

    def _on_if(self, line: int) -> Any:
        self._take("constexpr")
        test, body = self._condition(), self._body()
        return self._node(ast.If, test, body, self._body() if self._take("else") else [], line=line)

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

    def _attribute(self) -> bool:
        """Pass over one such as [[nodiscard]], if it comes next."""
        if (self._next.text, self._peek(1).text) != ("[", "["):
            return False
        while self._pop().text != "]":
            pass
        self._expect("]")
        return True

    def _qualifiers(self) -> None:
        """Also a macro from elsewhere before a plain type, as in `MY_API void`."""
        self._attribute()
        while _QUALIFIER.fullmatch(self._next.text) or (
            self._next.text.isupper() and self._peek(1).text in ("void", "bool", "int", "double")
        ):
            self._pop()

    def _template(self) -> str:
        texts, depth = list[str](), 0
        while not texts or depth:
            texts.append(self._pop().text)
            depth += (texts[-1] == "<") - (texts[-1] == ">")
            if texts[-1] in (";", "{", "&&", "||", "=") or texts[0] != "<" or len(texts) > 60:
                raise SyntaxError
        return "".join(texts)

    def _type(self) -> str:
        """Such as `double`, `Matrix<double,4,4>` or `Row[]`, without namespaces and qualifiers."""
        self._qualifiers()
        self._take("struct", "enum")
        name = self._word()
        while _PLAIN_TYPE.fullmatch(name) and _PLAIN_TYPE.fullmatch(self._next.text):
            name = self._word()
        if name in _NOT_A_TYPE:
            raise SyntaxError
        name += self._template() if self._next.text == "<" else ""
        while self._take("::"):
            name = self._word() + (self._template() if self._next.text == "<" else "")
        while self._next.text == "[" and self._peek(1).text in ("]", ","):
            name += "[]" * len(self._listed("]", self._pop) or "1")
        return name

    def _declarator(self, kind: str) -> tuple[str, str, list[Any]]:
        """The name, the type with its * or &, and the sizes."""
        self._qualifiers()
        while mark := self._take("*", "&", "&&"):
            kind += mark[0]
            self._qualifiers()
        if kind in ("float", "double") and self._next.text + self._peek(1).text == "(*":
            self._at += 2  # (*rows)[4] is rows[][4]
            name = self._word()
            self._expect(")")
            self._expect("[")
            return name, kind, [None, *self._listed("]", self._assignment)]
        self._owner, name, sizes = "", self._word(), []
        while self._take("::"):
            self._owner, name = name, self._word()
        if name == "operator":
            name += self._pop().text + (self._take(")", "]") or "")
        while self._take("["):
            sizes += self._listed("]", self._assignment) or [None]
        self._qualifiers()
        return name, kind, sizes

    def _declaration(self) -> list[Any]:
        start = self._at
        self._qualifiers()
        is_constant = any(t.text in _CONSTANT for t in self._tokens[start : self._at])
        is_script = self._peek(-1).text == "const" and self._peek(1).text in ("=", ":")
        kind, nodes = "const" if is_script else self._type(), list[Any]()
        if kind == "auto" and (names := self._attempt(self._unpacking)):
            self._expect("=")
            return [self._ended(self._node(ast.Assign, [names], self._assignment()))]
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
            declared.is_constant = is_constant and value is not None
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
        has_bases = self._next.text in (":", "extends", "implements")
        while has_bases and self._next.text not in ("{", ";"):
            self._pop()
        self._expect("{")
        if word == "enum":
            items = self._listed("}", self._assignment)
            members = [self._node(ast.Expr, self._special("enumerate", *items))]
        else:
            self._scopes.update(names)
            members = self._rest_of_block()
        names += [self._word()] if is_typedef else []
        methods = [member for member in members if isinstance(member, ast.FunctionDef)]
        for method in (m for m in methods if not getattr(m, "is_friend", False)):
            method.owner = method.owner or "".join(names[:1])  # type: ignore[attr-defined]
        fields = [node.parts for node in _declarations(members)]
        types = [self._special("struct", name, fields, line=line) for name in names]
        types = [self._node(ast.Expr, node) for node in types if word != "enum"]
        if word == "struct" and not methods:
            members = [m for m in members if any(n.is_constant for n in _declarations([m]))]
        return types + (
            members if word == "enum" else self._in_scope("".join(names[:1]), members, line)
        )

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
            member = self._special("member", self._word())
            values = self._listed(")" if self._pop().text == "(" else "}", self._assignment)
            value = values[0] if len(values) == 1 else self._special("braces", *values)
            body.append(self._node(ast.Expr, self._special("assign", member, value)))
        self._expect("{")
        self._in_function, self._class = True, owner
        body, self._in_function, self._class = body + self._rest_of_block(), False, ""
        function = self._function(name, [p for p, _ in pairs if p.arg != "void"], body, line)
        function.args.defaults = [default for _, default in pairs if default]
        function.is_constructor, function.kind, function.owner = is_constructor, kind, owner
        function.is_friend = is_friend
        return [function]

    def _parameter(self) -> tuple[Any, Any]:
        kind = self._type()
        name, kind, sizes = self._attempt(lambda: self._declarator(kind)) or (kind, "", [])
        parameter = ast.arg(name, self._special("type", kind, sizes))
        return parameter, self._assignment() if self._take("=") else None

    def _expression(self) -> Any:
        parts = [self._assignment()]
        while self._take(","):
            parts.append(self._assignment())
        if getattr(parts[0], "name", "") == "fill":  # Eigen's m << 1, 2, 3
            parts[0].parts += parts[1:]
            return parts[0]
        return parts[0] if len(parts) == 1 else self._special("sequence", *parts)

    def _assignment(self) -> Any:
        start, left = self._at, self._binary()
        if self._next.text in _UPDATES and any(
            t.text in ("++", "--") for t in self._tokens[start : self._at]
        ):
            raise SyntaxError  # in `v[i++] += x`, the step would be taken twice
        if self._take("?"):
            chosen = self._nested(self._assignment)
            self._expect(":")
            return self._node(ast.IfExp, left, chosen, self._nested(self._assignment))
        if sign := self._take("=", *_UPDATES):
            right = self._nested(self._assignment)
            right = right if sign == "=" else self._node(ast.BinOp, left, _UPDATES[sign](), right)
            return self._special("assign", left, right, line=left.lineno)
        return left

    def _operand(self) -> Any:
        if sign := self._take("-", "+", "!", "*", "&", "++", "--"):
            operand = self._binary(_UNARY)
            if sign == "*":
                return self._node(ast.Subscript, operand, self._node(ast.Constant, 0))
            if sign in ("&", "++", "--"):
                return (
                    self._special("address", operand)
                    if sign == "&"
                    else self._stepped(operand, sign)
                )
            kind = {"-": ast.USub, "+": ast.UAdd, "!": ast.Not}[sign]
            return self._node(ast.UnaryOp, kind(), operand)
        if self._next.text == "sizeof" and self._peek(1).text != "(":
            return self._node(ast.Call, self._atom(), [self._binary(_UNARY)], [])
        if self._next.text == "(" and (cast := self._attempt(self._cast)):
            return cast
        return self._with_suffixes(self._atom())

    def _with_suffixes(self, value: Any) -> Any:
        while sign := self._take("(", "[", ".", "->", "::", "++", "--"):
            if sign == "(":
                value = self._node(ast.Call, value, self._arguments(), [])
            elif sign == "[":
                value = self._node(
                    ast.Subscript, value, self._node(ast.Tuple, self._listed("]", self._assignment))
                )
            elif sign in ("++", "--"):
                value = self._special("before", value, self._stepped(value, sign))
            else:
                name = self._templated(self._word())
                value = self._member(value, name, sign == "::" and self._next.text != "(")
        return value

    def _member(self, owner: Any, name: str, is_scoped: bool) -> Any:
        """this->length and Arm::length are its own, and ur5::D1 is another scope's."""
        if getattr(owner, "id", "") in ("this", (is_scoped and self._class) or "this"):
            return self._special("member", name)
        if is_scoped and (scope := name_of(owner)) in self._scopes and name not in self._scopes:
            return self._special("scoped", scope, name)
        return self._node(ast.Attribute, owner, name)

    def _arguments(self) -> list[Any]:
        """Where the first two are v.begin() and v.end(), v stands for them."""
        given = self._listed(")", self._assignment)
        ends = [getattr(argument, "func", None) for argument in given[:2]]
        owners = [getattr(end, "value", None) for end in ends]
        is_a_range = [name_of(end).lstrip("c") for end in ends] == ["begin", "end"]
        return [owners[0], *given[2:]] if is_a_range and all(owners) else given

    def _stepped(self, target: Any, sign: str) -> Any:
        step = self._node(ast.BinOp, target, _UPDATES[f"{sign[0]}="](), self._node(ast.Constant, 1))
        return self._special("assign", target, step)

    def _templated(self, name: str) -> str:
        def arguments() -> str:
            text = self._template()
            if self._next.text not in ("(", "::", "{") or not re.fullmatch(r"[<\w,:>]+", text):
                raise SyntaxError
            return text

        if (name, self._next.text) == ("pi_v", "<"):  # a value of any type
            self._template()
        return name + ((self._next.text == "<" and self._attempt(arguments)) or "")

    def _cast(self) -> Any:
        self._pop()
        kind = self._type() + (self._take("*") or "")
        self._expect(")")
        if not (
            _PLAIN_TYPE.match(kind)
            or self._next.kind in ("name", "number", "named")
            or self._next.text == "{"
        ):
            raise SyntaxError
        return self._special("new", kind, self._binary(_UNARY))

    def _atom(self) -> Any:
        self._take("::")
        while self._next.text in ("std", "Eigen") and self._peek(1).text == "::":
            self._at += 2
        token = self._next
        if token.kind == "named":
            return self._special("named", self._pop().text, self._condition())
        if token.kind == "name":
            return self._allocation() if self._take("new") else self._name_or_object()
        if token.text == "(":
            return self._condition()
        if token.text == "[" and (function := self._attempt(self._lambda)):
            return function
        if bracket := self._take("{", "["):
            items = self._listed("}" if bracket == "{" else "]", self._initialiser)
            return self._special("braces", *items, line=token.line)
        if re.fullmatch("0[0-7]+", token.text):
            return self._node(ast.Constant, int(self._pop().text, 8))
        return self._literal()

    def _allocation(self) -> Any:
        kind, sizes = self._type(), []
        while self._take("["):
            sizes += self._listed("]", self._assignment) or [None]
        if self._take("("):
            return self._special("new", kind, *self._listed(")", self._assignment))
        braces = self._atom() if self._next.text == "{" else None
        return self._special("declare", "", kind, sizes, braces)

    def _name_or_object(self) -> Any:
        """`Row`, or `Row{0.3, 0}`."""
        is_a_value = self._peek(-1).text in ("return", "=", "(", ",", "::", "*")
        line, name = self._next.line, self._templated(self._word())
        first = self._peek(1)
        if self._next.text == "{" and first.text != "}" and (first.line == line or is_a_value):
            return self._special("new", name, self._nested(self._atom))
        return self._node(ast.Name, name)

    def _lambda(self) -> Any:
        line, captures = self._pop().line, self._listed("]", self._capture)
        self._expect("(")
        parameters = [parameter for parameter, _ in self._listed(")", self._parameter)]
        kind = self._type() if self._take("->") else ""
        self._expect("{")
        was, self._in_function = self._in_function, True
        function = self._function("", parameters, self._nested(self._rest_of_block), line)
        function.is_constructor, function.kind, function.owner = False, kind, ""
        self._in_function = was
        return self._special(
            "lambda", function, "&" in captures or set(captures) <= {"this"}, line=line
        )

    def _capture(self) -> str:
        mark = self._take("&", "=")
        name = "" if mark and self._next.text in (",", "]") else self._word()
        return mark or name

    def _initialiser(self) -> Any:
        """A value, or a pair of the way to a member and its value: `.link[0].dh = x`, `a: x`."""
        path = []
        if self._peek(1).text == ":":
            path = [self._node(ast.Constant, self._pop().text.strip("'\""))]
        while self._take("."):
            path.append(self._node(ast.Constant, self._word()))
            while self._take("["):
                path += self._listed("]", self._assignment)
        if path:
            self._pop()
        return (path, self._assignment()) if path else self._assignment()
