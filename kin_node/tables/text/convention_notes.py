"""The DH convention that a page's words or formulas speak of."""

import re

from kin_node.tables.blocks import Quote

_DH = r"(?:d[-.–_ &]?h\b|d[-_]?h(?=[_A-Z])|denavit|денавит)"
_ALPHA = (
    r"(?:(?:np|sp|math)\.|\\)?(?<![a-z])(?:sind?|s)[\s_({\\]*(?:alpha|α)[\w\[\]{}\-]*\)*"
    r"|\bs_?a(?:l|lp)?\b"
)
_TIMES = r"(?:\s*(?:\*|\\cdot)\s*| ?)"  # a wider gap parts two entries of a matrix
_D = r"(?:self\.|(?<!\.))\bd(?:_?\{?i\}?|\[\w\]|\(\w\))?(?!\w)"
_NOT = r"\bnot|\bnon|n't|unlike|instead of|rather than|opposed to"
# In several languages, and misspelt. Authors who write 改进DH often translate it as "improved".
_MODIFIED = (
    r"(?:(?<!un)(?<!non)mod(?:i?fi?ed|ifiye|\.)|modifiziert\w*|zmodyfikowan\w+|модифицирован\w+"
    r"|improved|revised|proximal|(?:改[进進良]|修[正改]|수정)\w{0,2}?)"
)
_MODIFIED_AFTER = r"\b(?:(?:ter)?modifi(?:ed|ca[dt][oaie]|kasi|é|ziert)|cải tiến|sửa đổi)"
_FILLER = r"(?:(?:version|form|variant) of (?:the )?|parametry |параметры )?"
_CONVENTIONS = {
    "modified_dh": re.compile(
        rf"{_MODIFIED}[ _*-]*{_FILLER}(?:{_DH}|d-?h(?![a-z]))"
        r"|(?<!un)(?<!non)(?:modified|proximal)[ _*-]*(?:convention|notation|variant)"
        r"|(?<![a-z])(?:m(?:od)?[-_]?d-?h|param[èe]tres dhm)(?![a-z])|\(modified\b|khalil"
        r"|(?:type|convention|mode|method|style|variant)\W{1,5}(?:modified|proximal)\b"
        r"|craig(?:['’]?s)?\W+(?:convention|notation|method|form|style|dh|modified|version)"
        r"|(?:convention|notation)\W+(?:(?:of|by|from|in)\W+)?(?:j(?:ohn|\.)\W+)*craig"
        rf"|{_DH}(?:(?!{_NOT})[^.\n]){{0,25}}{_MODIFIED_AFTER}"
        rf"|(?:{_ALPHA}){_TIMES}{_D}|{_D}{_TIMES}(?:{_ALPHA})",
        re.IGNORECASE,
    ),
    "dh": re.compile(
        rf"(?:standard|classic(?:al)?|original|distal|traditional|conventional)[ _*-]*(?:{_DH}"
        r"|convention)"
        rf"|{_DH}[\w -]{{0,14}}\b(?:est[aá]ndar|padr[aã]o|cl[aá]ss?ic[oa]|classique)\b"
        r"|(?<![a-z])s(?:td)?[-_]?dh(?![a-z])|\((?:standard|classic(?:al)?)\)|标准\w?\s*D-?H"
        r"|(?:type|convention)\W{1,5}(?:standard|classic)|\b(?:non|un)\W?modified"
        r"|(?<![\w.])(?:self\.)?[ar](?:_?\{?i\}?|\[\w\]|\(\w\))?(?:\s*(?:\*|\\cdot|(?=\\))\s*| )"
        r"(?:\w+\.|\\)?(?:cosd?[\s({\\]*(?:theta|θ|q|th)|c_?t\b)",
        re.IGNORECASE,
    ),
}
# Rz(, Trans_x(, \mathrm{Rot}(\hat x,
_STEP = re.compile(r"(?i)(?<![a-z])(?:rot|trans|[rtd])[\W_]{0,4}(?:hat\W*)?([xz])(?![a-z])")
_OF_A_LINK = re.compile(r"(alpha|α).*(theta|θ)|(theta|θ).*(alpha|α)")
_ORDERS = {"zzxx": "dh", "xxzz": "modified_dh"}
_DENIED = re.compile(
    rf"({_NOT})\W+(\w+\W+){{0,2}}$"
    r"|\b(some|other|many)\W+(\w+\W+){0,2}(use|prefer|follow)\W+(\w+\W+){0,2}$",
    re.IGNORECASE,
)
# modified: true, use_mdh=False, "isStandardDH": 0
_FLAG = re.compile(
    r"(?i)\b(?:use|is|dh)?_?(?:(modified|mdh|craig)|standard|classic)(?:_?dh)?['\"]? ?[:=] ?"
    r"(?:(true|1)|false|0)(?![\w.])"
)
# convention = DH.MODIFIED, dh_type: 1
_SETTING = re.compile(
    r"(?i)(?<![a-z])(?:convention|dh_?(?:type|mode|style|variant))_?['\"]? *[:=] *['\"]?"
    r"(?:\w{1,40}(?:::|\.)){0,3}(?:k|dh_)?(\d(?![\w.])|modified|standard|classic)(.{0,200})"
)
_AN_ARGUMENT = re.compile(r"(?i)\w\([^()]{1,200}, *['\"]modified['\"] *[,)]")


def conventions_in(lines: list[Quote]) -> dict[str, str]:
    """The conventions that these lines name, or whose matrix they write out, with a place each."""
    found: dict[str, str] = {}
    for text, where in lines:
        if re.search(
            r"(?i)d[-.–_ &]?h|denavit|craig|khalil|modifi|standard|classic|convention|cos|sin|\*"
            r"|alpha|proximal|денавит",
            text,
        ):
            said = _settings_in_words(text)
            for name, pattern in _CONVENTIONS.items():
                if name not in found and affirms(pattern, said):
                    found[name] = where
    return found


def _settings_in_words(text: str) -> str:
    """An enumeration lists both conventions, and says nothing of the one in use."""
    text = re.sub(r"\benum\b.*|#define +(\w+) +", lambda m: f"{m[1]}=" if m[1] else "", text)
    text = _AN_ARGUMENT.sub(" modified DH ", text)
    return _FLAG.sub(_in_words, _SETTING.sub(_as_set, text))


def _as_set(setting: re.Match[str]) -> str:
    """A number means what its comment says, as in `1  # 0: standard, 1: modified`, or either."""
    value, rest = setting[1], setting[2]
    if not value.isdigit():
        return f" {value} DH "
    numbers = re.findall(r"(?<![\w.])\d(?![\w.])", rest)
    words = re.findall(r"(?i)modified|standard|classic", rest)
    legend = dict(zip(numbers or [value], words, strict=False))
    if len(words) == len(numbers or [value]) and value in legend:
        return f" {legend[value]} DH "
    return " standard DH or modified DH " * (value != "0")


def _in_words(flag: re.Match[str]) -> str:
    """A `modified = False` may be about anything, and standard DH is assumed anyway."""
    if flag[1]:
        return "modified DH" if flag[2] else ""
    if flag[2]:
        return "standard DH"
    is_the_whole_line = flag.string.strip(" \t\"',;") == flag[0]
    return "modified DH" if is_the_whole_line or "dh" in flag[0].lower() else ""


def affirms(pattern: re.Pattern[str], text: str) -> bool:
    """Whether the text has it, and not after such words as "unlike"."""
    starts = (match.start() for match in pattern.finditer(text))
    return any(not _DENIED.search(text[max(0, start - 40) : start]) for start in starts)


def products_in(lines: list[Quote]) -> dict[str, str]:
    """The conventions whose four steps these write out, as in Rz(θ) Tz(d) Tx(a) Rx(α)."""
    of_links = (line for line in lines if _OF_A_LINK.search(line.text[:400]))
    orders = (("".join(_STEP.findall(text[:400])).lower(), where) for text, where in of_links)
    return {_ORDERS[order]: where for order, where in orders if order in _ORDERS}
