"""LaTeX, HTML, Markdown and typography in a cell: taking it off, and keeping names clear of it."""

import html
import re
import unicodedata
from functools import lru_cache
from urllib.parse import unquote

from kin_node.values.expressions import plain_typography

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
    **dict.fromkeys(("le", "leq", "lt"), "≤"),
    "textminus": "-",
    "milli": "m",
    "centi": "c",
    "radian": "rad",
    **dict.fromkeys(("quad", "qquad", "enspace", "thinspace", "space", "newline"), " "),
    **dict.fromkeys(("cdots", "vdots", "ddots"), ".."),
    **dict.fromkeys(("phi", "varphi"), "φ"),
    **dict.fromkeys(("rightarrow", "to"), "→"),
    **dict(zip(("beta", "gamma", "delta", "lambda", "mu", "nu"), "βγδλμν", strict=True)),
    **dict(zip(("psi", "rho", "omega", "epsilon", "tau", "xi"), "ψρωετξ", strict=True)),
    **{name: f" {name}" for name in ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "atan")},
    "ell": "l",
    "infty": "∞",
    "mm": "mm",
    "cm": "cm",
    "m": "m",
}
_DECORATION = re.compile(
    r"\\(text(bf|it|rm|sf|tt|normal)?|math(rm|bf|it|sf)|boldsymbol|bm|bf|it|rm|emph|mbox|vec|hat"
    r"|ensuremath|left|right|displaystyle|bfseries|num|si|unit|SI|qty|thead|makecell)(?![a-zA-Z])"
    r"|\\(operatorname|mathnormal|mathcal|mathtt|pmb|underline|textstyle|scriptstyle|itshape|centering"
    r"|[bB]igg?[lr]?|small|footnotesize|scriptsize|normalsize|[lL]arge|inline|tablenum)(?![a-zA-Z])"
    r"|\\([hv]?phantom|hspace|color|textcolor|dpi|bg)\s*\{[^{}]*\}|\\bg_\w+|:(math|raw-latex):"
    r"|\[\^\w+\]|\\footnote\{[^{}]*\}"
    r"|\\[()]|[$`\u200b\u200e\u200f\ufeff\u00ad\u20d7]"
)
# In LaTeX a ~ is a space. One that stands between spaces parts the ends of a range.
_TIE = re.compile(r"(?!(?<= )~ )(?:(?<![^\s$\d}])~|~(?=[\\\[(a-z]))")
_BOLD = re.compile(r"(?<![\w)*])\*\*(?=\S)([^*]+)\*\*(?![\w(*])")  # unlike a power
_ARGUMENT = r"\s*(\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}|\w)"
_ATTRIBUTE = re.compile(r"""(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_COLUMN_VECTOR = re.compile(r"\\begin\{[bp]?matrix\}(.*?)\\end\{[bp]?matrix\}", re.S)
_LETTERS = str.maketrans("ΘϴϑƟΑ⍺ɑ∝Π∗º˚∘ϕΦ", "θθθθααααπ*°°°φφ") | str.maketrans(
    {"²": "^2", "³": "^3"}
)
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


@lru_cache(maxsize=4096)
def plain(cell: str) -> str:
    """`$-\\frac{\\pi}{2}$` becomes `-((π)/(2))`, and `a<sub>1</sub>` becomes `a1`."""
    if re.fullmatch(r"[-+.\d]*", cell, re.ASCII):
        return cell
    text = re.sub(
        r":(sub|sup)(?:script|erscript)?:`([^`]*)`", r"<\1>\2</\1>", _without_images(cell)
    )
    text = html.unescape(re.sub(r"</?[a-zA-Z][^<>]*>|<!--.*?-->", _html_tag, text))
    text = _COLUMN_VECTOR.sub(lambda m: "(" + re.sub(r"\\\\|&", ";", m[1].strip(" \\")) + ")", text)
    text = plain_typography("".join(map(_plain_letter, text)).translate(_LETTERS))
    text = _DECORATION.sub("", re.sub(r"\\[,;:! ]", " ", text)).replace("{,}", ",")
    text = _TIE.sub(" ", text) if "\\" in cell else text
    text = re.sub(r"\\([a-zA-Z]+)", lambda m: _SYMBOLS.get(m[1].lower(), m[0]), text)
    text = re.sub(r"\\ang\{([^{}]*)\}", r"\1°", text)
    for _ in range(3):
        text = re.sub(rf"\\[dts]?frac{_ARGUMENT}{_ARGUMENT}", r"((\1)/(\2))", text)
        text = re.sub(rf"\\sqrt{_ARGUMENT}", r"sqrt(\1)", text)
    text = re.sub(r"\\([*_\[\]#])", r"\1", text)
    text = re.sub(r"\^\s*\{*\s*([*°])\s*\}*", r"\1", text)
    text = re.sub(r"\^(\{[oO]\}|o\b)", "°", text).replace("√", " sqrt")
    text = re.sub(r"\b(sin|cos|tan)\s*\^\s*\{\s*-1\s*\}", r"a\1", text)
    text = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", text)
    text = re.sub(r"\b(a?(?:rc)?(?:sin|cos|tan))\s*\{([^{}]*)\}", r"\1(\2)", text)
    text = re.sub(r"^_([^_]+)_(?=$|_\{|\s)", r"\1", text.strip())  # Markdown's italics
    text = re.sub(r"\s*_\s*(?:\{\s*([^{}]*?)\s*\}|(?=\d))|[{}]", lambda m: m[1] or "", text).strip()
    text = re.sub(r"^(\*\*?)([^\W\d]+)\1(?=\w)", r"\2", text)
    text = _BOLD.sub(r"\1", text)
    emphasised = re.fullmatch(r"(\*\*|\*|__)(\S.*)\1", text)
    return " ".join((emphasised[2] if emphasised else text).split())


def _without_images(cell: str) -> str:
    """Maths shown as a picture, by its source: in a comment, in the address, or as the alt text."""

    def source(address: str, alt: str) -> str:
        formula = re.search(
            r"(?:[?&](?:math|chl|tex|from|formula)=|(?:latex|\.image|\.download)\?)(.*)", address
        )
        if formula is None:
            return alt
        text = re.sub(r"&(?:amp;)?(mode|bc|fc|im|fs|ff|edit)=.*", "", formula[1])
        return unquote(re.sub("&(amp;)?plus;", "+", re.sub("&(amp;)?space;", " ", text)))

    def from_tag(match: re.Match[str]) -> str:
        values = {key.lower(): one or other for key, one, other in _ATTRIBUTE.findall(match[2])}
        return match[1] or source(
            values.get("src", ""), values.get("alt") or values.get("title", "?")
        )

    if "<" not in cell and "![" not in cell:
        return cell
    if tex := re.search(r"<annotation[^>]*x-tex[^>]*>(.*?)</annotation>", cell):
        return tex[1]
    cell = re.sub(r"(?:<!--\s*(.*?)\s*-->\s*)?<img\b((?:[^<>\"]|\"[^\"]*\")*)>", from_tag, cell)
    image = r"!\[([^\]]*)\](?:\(((?:[^()]|\([^()]*\))*)\)|\[[^\]]*\])?"
    return re.sub(image, lambda match: source(match[2] or "", match[1] or "?"), cell)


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
