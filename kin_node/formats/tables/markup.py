"""LaTeX, HTML, Markdown and typography in a cell: taking it off, and keeping names clear of it."""

import html
import re
import unicodedata

from ..expressions import plain_typography

_SYMBOLS = {
    **dict.fromkeys(("theta", "vartheta"), "θ"),
    **dict.fromkeys(("circ", "degree", "textdegree", "deg"), "°"),
    **dict.fromkeys(("ast", "star", "cdot", "times"), "*"),
    **dict.fromkeys(("dots", "ldots"), ".."),
    **dict.fromkeys(("metre", "meter"), "m"),
    "alpha": "α",
    "sigma": "σ",
    "pi": "π",
    "pm": "±",
    "sim": "~",
    "textminus": "-",
    "milli": "m",
    "centi": "c",
    "radian": "rad",
    "quad": " ",
}
_DECORATION = re.compile(
    r"\\(text(bf|it|rm|sf|tt|normal)?|math(rm|bf|it|sf)|boldsymbol|bm|bf|it|rm|emph|mbox|vec|hat"
    r"|ensuremath|left|right|displaystyle|bfseries|num|si|unit|SI|qty|thead|makecell)(?![a-zA-Z])"
    r"|\\[()]|[$`\u200b\u200e\u200f\ufeff\u00ad\u20d7]"
)
_ARGUMENT = r"\s*(\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}|\w)"
_LETTERS = str.maketrans("ΘΑ⍺Π∗º˚", "θααπ*°°") | str.maketrans({"²": "^2", "³": "^3"})
_LATEX_ESCAPES = {
    **{letter: "\\" + letter for letter in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "[": "{[}",
    "*": "{*}",
}


def plain(cell: str) -> str:
    """`$-\\frac{\\pi}{2}$` becomes `-((π)/(2))`, and `a<sub>1</sub>` becomes `a1`."""
    if re.fullmatch(r"[-+.\d]*", cell, re.ASCII):
        return cell
    text = html.unescape(re.sub(r"</?[a-zA-Z][^<>]*>", _html_tag, cell))
    text = plain_typography("".join(map(_plain_letter, text)).translate(_LETTERS))
    text = _DECORATION.sub("", re.sub(r"\\[,;:! ]", " ", text)).replace("{,}", ",")
    text = re.sub(r"\\([a-zA-Z]+)", lambda m: _SYMBOLS.get(m[1].lower(), m[0]), text)
    text = re.sub(r"\\ang\{([^{}]*)\}", r"\1°", text)
    for _ in range(3):
        text = re.sub(rf"\\[dts]?frac{_ARGUMENT}{_ARGUMENT}", r"((\1)/(\2))", text)
        text = re.sub(rf"\\sqrt{_ARGUMENT}", r"sqrt(\1)", text)
    text = re.sub(r"\\([*_\[\]#])", r"\1", text)
    text = re.sub(r"\^\s*\{*\s*([*°])\s*\}*", r"\1", text).replace("^{o}", "°")
    text = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", text)
    text = re.sub(r"_(?=[{\d])|[{}]", "", text).strip()
    emphasised = re.fullmatch(r"(\*\*|\*|__)(\S.*)\1", text)
    return " ".join((emphasised[2] if emphasised else text).split())


def _html_tag(match: re.Match[str]) -> str:
    tag = match[0].lower()
    return {"<sup>": "^{", "</sup>": "}", "<sub>": "_{", "</sub>": "}"}.get(
        tag, " " if tag.startswith("<br") else ""
    )


def _plain_letter(letter: str) -> str:
    """Subscripts and styled letters lose their style. ² and ½ must not turn into digits."""
    style = unicodedata.decomposition(letter).partition(" ")[0]
    if style in ("<sub>", "<font>", "<wide>", "<noBreak>", "<compat>"):
        return unicodedata.normalize("NFKC", letter)
    return letter


def escaped(name: str, flavor: str) -> str:
    if flavor == "latex":
        return "".join(_LATEX_ESCAPES.get(letter, letter) for letter in name)
    if flavor == "markdown":
        return re.sub(r"[\\`*<>&|\[\]$~]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", name)
    # A spreadsheet takes these for the start of a formula, unless an apostrophe leads.
    return "'" + name if name.lstrip("'").startswith(tuple("=+-@#")) else name


def unescaped(cell: str, flavor: str) -> str:
    if flavor == "latex":
        letters = {escape: letter for letter, escape in _LATEX_ESCAPES.items()}
        pattern = "|".join([*map(re.escape, letters), _DECORATION.pattern, "[{}]"])
        return re.sub(pattern, lambda match: letters.get(match[0], ""), cell).strip()
    if flavor == "markdown":
        wrapped = re.fullmatch(r"(\*\*|`)(.+)\1", cell)
        return re.sub(r"\\([^\w\s]|_)", r"\1", wrapped[2] if wrapped else cell)
    return cell[1:] if re.match(r"'+[=+\-@#]", cell) else cell
