"""The one place that reads, decodes and writes files."""

import codecs
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kin_node.core.errors import RobotError, at, shown

from .limits import MAX_NAME_LENGTH, MAX_XML_BYTES

STDIN = "-"
UNPRINTABLE = r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp1253", "mac_roman", "cp850", "shift_jis", "gbk", "euc_kr")
_TABLE_SYMBOLS = r"[\d\[(] ?°|(?<![^\W\d])[θαπΘ](?![^\W\di])"


def read_bytes(path: str, limit: int = MAX_XML_BYTES) -> bytes:
    try:
        if path == STDIN:
            data = sys.stdin.buffer.read(limit + 1)
        else:
            with open(path, "rb") as file:
                data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise at(path, f"cannot be read: {getattr(error, 'strerror', error)}") from None
    check_size(len(data), limit, path)
    return data


def check_size(size: int, limit: int, where: str) -> None:
    if size > limit:
        raise at(where, f"is larger than {limit // 2**20} MiB (the limit)")


def decode(data: bytes, where: str) -> str:
    """Text in whatever encoding it was saved, with its line endings as they are."""
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except (UnicodeError, LookupError):
        if encoding:
            raise at(where, f"is not valid {encoding} text; save it as UTF-8") from None
        # Nothing marks a code page. The one that yields ° and θ is right; otherwise the only
        # letters at stake are in names and comments, and a garbled unit is refused later.
        texts = [data.decode(page, errors="replace") for page in _CODE_PAGES]
        if re.search(_TABLE_SYMBOLS, mixed := data.decode(errors="replace")):
            texts.insert(0, mixed)  # UTF-8 that another editor has added a few letters to
        text = max(texts, key=lambda text: len(re.findall(_TABLE_SYMBOLS, text[:20_000])))
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    if "\0" in text:
        raise at(where, "is not a text file; give YAML, URDF, xacro, a text table or .xlsx")
    if not text.strip():
        raise at(where, "is empty")
    return text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 4 and min(even, odd) <= len(start) // 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = re.match(rb"<\?xml[^>]*encoding=[\"']((?!utf)[\w-]+)", start, re.IGNORECASE)
    return declared[1].decode() if declared else None


def unify_newlines(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def checked_name(name: str) -> str:
    """Any printable text is a name; what XML or a C string cannot carry is not."""
    if not name.strip():
        raise RobotError("the name is empty")
    if len(name) > MAX_NAME_LENGTH:
        raise RobotError(f"the name is longer than {MAX_NAME_LENGTH} characters (the limit)")
    if re.search(UNPRINTABLE, name):
        raise RobotError(f"the name {shown(name)} holds an unprintable character")
    return name


@contextmanager
def located(where: str) -> Iterator[None]:
    """Put a place in front of the errors raised inside."""
    try:
        yield
    except RobotError as error:
        raise type(error)(f"{where}: {error}") from None


def write_atomically(path: str | Path, content: str | bytes) -> None:
    """Readers see the old file or the new, never a part; links and permissions are kept."""
    data = content.encode() if isinstance(content, str) else content
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            Path(path).write_bytes(data)  # a pipe or a device must not be replaced
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".kin-{os.urandom(6).hex()}.tmp")
        try:
            with open(draft, "xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise at(str(path), f"cannot be written: {error.strerror}") from None
