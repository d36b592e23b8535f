"""A derivation as text or as LaTeX."""

import re
from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.str import StrPrinter

from kin_node.core.joints import Joint
from kin_node.tables.text.markup import escaped

from .formulas import Derivation, Transform

WIDEST = 110
DIGITS = 6


def _rounded(expression: Any) -> Any:
    def short(number: Any) -> Any:
        value = float(f"{float(number):.{DIGITS}g}")  # 0.9999999 a2 must not print as 1 a2
        return sympy.Integer(value) if value == int(value) else sympy.Float(number, DIGITS)

    return expression.xreplace({number: short(number) for number in expression.atoms(sympy.Float)})


def _text(expression: Any) -> str:
    text = StrPrinter({"full_prec": False}).doprint(_rounded(sympy.sympify(expression)))
    return str(text).replace("**", "^").replace("*", " ")


def _role(joint: Joint) -> str:
    if joint.follows:
        terms = " + ".join(f"{ratio:g} {name}" for name, ratio in joint.follows.ratios)
        offset = f" + {joint.follows.offset:g}" if joint.follows.offset else ""
        return f"{joint.name} (= {terms}{offset}, in SI)"
    return joint.name + (" (passive)" if joint.passive else "")


def _legend(
    derivation: Derivation, math: Callable[[Any], str], words: Callable[[str], str]
) -> list[str]:
    variables = (f"{math(name)}: {words(_role(j))}" for name, j in derivation.variables.items())
    parameters = (f"{math(name)} = {value:g}" for name, value in derivation.parameters.items())
    shorthands = list(derivation.shorthands.items())
    sums = [pair for pair in shorthands if pair[1].args[0].is_Add and pair[1].func == sympy.cos]
    groups = {
        "Joints": variables,
        "Parameters": parameters,
        "Shorthand": (f"{math(name)} = {math(meaning)}" for name, meaning in shorthands[:2] + sums),
    }
    lines = [f"{words(derivation.name)}: lengths in {derivation.length_unit}, angles in rad"]
    lines += [f"{title}: {text}" for title, parts in groups.items() if (text := ", ".join(parts))]
    return lines + derivation.notes


def _sections(derivation: Derivation, words: Callable[[str], str]) -> list[tuple[str, str, Any]]:
    """A heading, a matrix's name and the matrix."""

    def way(part: Transform) -> str:
        return f"{words(part.start)} to {words(part.end)}"

    links, factors = derivation.links, derivation.factors
    sections = [(f"{way(a)}; {a.note}", f"A{i}", a.matrix) for i, a in enumerate(links, 1)]
    if len(factors) == 1:
        sections.append((f"the product, {way(factors[0])}", "T", factors[0].matrix))
        heading = (
            "the Jacobian, with rows vx, vy, vz, wx, wy, wz along the root's axes and a column "
            "for each joint"
        )
        return sections + [(heading, "J", derivation.jacobian)] * (derivation.jacobian is not None)
    whole = " ".join(f"T{i}" for i in range(1, len(factors) + 1))
    return sections + [
        (
            f"{way(part)}; the product, too long to multiply out, is T = {whole}",
            f"T{i}",
            part.matrix,
        )
        for i, part in enumerate(factors, 1)
    ]


def as_text(derivation: Derivation) -> str:
    lines = _legend(derivation, _text, str)
    for heading, name, matrix in _sections(derivation, str):
        cells = [[_text(entry) for entry in row] for row in matrix.tolist()]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        lines += ["", f"{name}: {heading}"]
        if sum(widths) < WIDEST:
            lines += [f"  [ {'   '.join(map(str.rjust, row, widths))} ]" for row in cells]
        else:
            lines += [
                f"  {entry} = {cells[i][j]}" for entry, (i, j) in _entries(name, matrix).items()
            ]
    return "\n".join(lines)


_ENTRIES = {
    **{f"r{i + 1}{j + 1}": (i, j) for i in range(3) for j in range(3)},
    **{f"p{axis}": (i, 3) for i, axis in enumerate("xyz")},
}


def _entries(name: str, matrix: Any) -> dict[str, tuple[int, int]]:
    if name != "J":
        return _ENTRIES
    return {
        f"J{i + 1},{j + 1}": (i, j)
        for j in range(matrix.cols)
        for i in range(6)
        if matrix[i, j] != 0
    }


def _latex(expression: Any) -> str:
    names = {symbol: _latex_name(symbol.name) for symbol in expression.free_symbols}
    return str(
        sympy.latex(_rounded(expression), symbol_names=names, mat_str="bmatrix", mat_delim="")
    )


def _latex_name(name: str) -> str:
    match = re.fullmatch(r"([A-Za-zθα]|theta|alpha)_?([-+,()\d]*)('*)", name)
    if match is None:
        return rf"\text{{{escaped(name, 'latex')}}}"
    letter = {"θ": "theta", "α": "alpha"}.get(match[1], match[1])
    index = f"_{{{match[2].strip('()')}}}" if match[2] else ""
    return "\\" * (len(letter) > 1) + letter + match[3] + index


def as_latex(derivation: Derivation) -> str:
    def words(text: str) -> str:
        return escaped(text, "latex")

    parts = _legend(derivation, lambda expression: f"${_latex(expression)}$", words)
    for heading, name, matrix in _sections(derivation, words):
        if (
            sum(max(len(_text(entry)) for entry in matrix.col(j)) for j in range(matrix.cols))
            < WIDEST
            and matrix.cols <= 10
        ):
            formula = rf"\[ {_latex_name(name)} = {_latex(matrix)} \]"
        else:
            rows = (
                f"{e[0]}_{{{e[1:]}}} &= {_latex(matrix[place])}"
                for e, place in _entries(name, matrix).items()
            )
            formula = "\\begin{align*}\n" + " \\\\\n".join(rows) + "\n\\end{align*}"
        parts.append(f"${_latex_name(name)}$: {heading}\n{formula}")
    return "\n\n".join(parts)
