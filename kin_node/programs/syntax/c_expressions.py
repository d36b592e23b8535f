"""C's types, declarators and expressions. `c` adds the statements."""

import ast
import re
from collections.abc import Callable
from typing import Any, ClassVar

from .tree import Parser, Token, name_of

_QUALIFIER = re.compile(
    r"const|constexpr|static|inline|extern|volatile|register|virtual|explicit|public|private|final"
    r"|protected|readonly|export|override|noexcept|typename|mutable|mut|pub|PROGMEM|__restrict\w*"
)
_PLAIN_TYPE = re.compile(r"double|float\w*|u?int\w*|long|short|unsigned|signed|char|size_t|bool")
_UPDATES = {"+=": ast.Add, "-=": ast.Sub, "*=": ast.Mult, "/=": ast.Div, "%=": ast.Mod}
_SMART_POINTER = re.compile(r"(?:std::)?(?:shared|unique)_ptr<(\w+)>")
_MAKES_A_POINTER = re.compile(r"make_(?:shared|unique)<(\w+)>")
_NOT_A_TYPE = ("return", "new", "else", "delete", "case", "throw", "goto")
_UNARY = 9


def _allocated(node: Any) -> Any:
    node.is_allocated = True
    return node


class CExpressions(Parser):
    BINARY: ClassVar[dict[str, tuple[int, Any]]] = {
        **dict.fromkeys(("||", "or"), (0, ast.Or)),
        **dict.fromkeys(("&&", "and"), (1, ast.And)),
        "|": (2, ast.BitOr),
        "&": (3, ast.BitAnd),
        **dict.fromkeys(("==", "!=", "===", "!=="), (4, None)),
        **dict.fromkeys(("<", "<=", ">", ">="), (5, None)),
        "<<": (6, "fill"),
        ">>": (6, "read"),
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

    def _attempt(self, parse: Callable[[], Any]) -> Any:
        """None, with nothing consumed, if the text is something else."""
        start = self._at
        try:
            return parse()
        except SyntaxError:
            self._at = start
            return None

    def _sign_ahead(self) -> str:
        """`>>` is two tokens, since it may also close two templates."""
        is_doubled = [token.text for token in self._tokens[self._at : self._at + 2]] == [">", ">"]
        return ">>" if is_doubled else self._next.text

    def _rest_of_block(self) -> list[Any]:
        body = self._statements("}")
        self._take("}")
        return body

    def _condition(self) -> Any:
        self._expect("(")
        test = self._expression()
        self._expect(")")
        return test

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
        return re.sub(r"\w*\((\d+)\)", r"\1", "".join(texts))  # a macro's number keeps its name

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
        return _SMART_POINTER.sub(r"\1*", name)

    def _declarator(self, kind: str) -> tuple[str, str, list[Any]]:
        """The name, the type with its * or &, and the sizes."""
        self._qualifiers()
        while mark := self._take("*", "&", "&&"):
            kind += mark[0]
            self._qualifiers()
        sizes: list[Any] = []
        if _PLAIN_TYPE.match(kind) and self._next.text + self._peek(1).text in ("(*", "(&"):
            self._pop()
            sizes += [None] * (self._pop().text == "*")  # (*rows)[4] is rows[][4]
            name = self._word()
            self._expect(")")
            if self._next.text != "[":
                raise SyntaxError
        else:
            self._owner, name = "", self._name()
            while self._take("::") or self._attempt(self._types_of_an_owner):
                self._owner, name = name, self._name()
        while self._take("["):
            sizes += self._listed("]", self._assignment) or [None]
        self._qualifiers()
        return name, kind, sizes

    def _name(self) -> str:
        """Also one such as `operator*=` or `operator()`."""
        name = self._word()
        if name == "operator":
            name += self._pop().text + (self._take(")", "]") or "")
        return name

    def _types_of_an_owner(self) -> bool:
        """The <T>:: of Arm<T>::forward."""
        self._template()
        self._expect("::")
        return True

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
            if sign == "=":
                return self._special("assign", left, right, line=left.lineno)
            result = self._node(ast.BinOp, left, _UPDATES[sign](), right)
            return self._special("update", sign, result, line=left.lineno)
        return left

    def _operand(self) -> Any:
        if sign := self._take("-", "+", "!", "not", "*", "&", "++", "--"):
            operand = self._binary(_UNARY)
            if sign == "*":
                return self._node(ast.Subscript, operand, self._node(ast.Constant, 0))
            if sign in ("&", "++", "--"):
                return (
                    self._special("address", operand)
                    if sign == "&"
                    else self._stepped(operand, sign)
                )
            kind = {"-": ast.USub, "+": ast.UAdd}.get(sign, ast.Not)
            return self._node(ast.UnaryOp, kind(), operand)
        if self._next.text == "sizeof" and (size := self._attempt(self._size_of_a_pointer)):
            return size
        if self._next.text == "sizeof" and self._peek(1).text != "(":
            return self._node(ast.Call, self._atom(), [self._binary(_UNARY)], [])
        if self._next.text == "(" and (cast := self._attempt(self._cast)):
            return cast
        return self._with_suffixes(self._atom())

    def _size_of_a_pointer(self) -> Any:
        """sizeof(double*), which counts like that of a number."""
        name = self._atom()
        self._expect("(")
        self._type()
        self._expect("*")
        while not self._take(")"):
            self._expect("*")
        return self._node(ast.Call, name, [self._node(ast.Constant, 0)], [])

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
                self._take("template")  # as in m.template block<3, 3>(0, 0)
                name = self._templated(self._name())
                if sign == "::" and self._next.text == "{":  # geometry::Point{x, y, z}
                    value = self._special("new", name, self._nested(self._atom))
                else:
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
        kind = self._type()
        while self._take("*"):
            kind += "*"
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
            return _allocated(self._allocation()) if self._take("new") else self._name_or_object()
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
        while self._take("*"):
            kind += "*"
        while self._take("["):
            sizes += self._listed("]", self._assignment) or [None]
        braces = self._atom() if self._next.text == "{" else None
        if self._take("("):
            given = self._listed(")", self._assignment)
            if not sizes:
                return self._special("new", kind, *given)
            braces = self._special("braces")  # new double[n]() is all zeros
        return self._special("declare", "", kind, sizes, braces)

    def _name_or_object(self) -> Any:
        """`Row`, or `Row{0.3, 0}`."""
        is_a_value = self._peek(-1).text in ("return", "=", "(", ",", "::", "*")
        line, name = self._next.line, self._templated(self._word())
        first = self._peek(1)
        if (made := _MAKES_A_POINTER.fullmatch(name)) and self._take("("):
            return _allocated(self._special("new", made[1], *self._listed(")", self._assignment)))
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
