"""The cells of an .xlsx file, a block for each sheet."""

import io
import re
import warnings
import zipfile
from typing import Any

from kin_node.core.errors import RobotError, at
from kin_node.core.extras import require
from kin_node.files.limits import MAX_CELLS, MAX_COLUMNS, MAX_LINES, MAX_UNPACKED_BYTES
from kin_node.tables.blocks import Block, Line
from kin_node.values.units import unit_called


def blocks(data: bytes, source: str) -> list[Block]:
    try:
        _check_archive(data, source)
        openpyxl = require("openpyxl", "xlsx")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=saved)
                for saved in (True, False)
            )
            sheets = zip(values.worksheets, formulas.worksheets, strict=True)
            return [Block("plain", _lines(*pair, source)) for pair in sheets]
    except RobotError:
        raise
    except Exception as error:  # a damaged archive can make openpyxl raise almost anything
        raise at(source, f"is not a readable .xlsx workbook ({error})") from None


def _check_archive(data: bytes, source: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile never yields more than the size that an entry declares.
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise at(source, f"unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MiB (the limit)")
        cells = 0
        for entry in archive.infolist():
            if entry.filename.endswith((".xml", ".rels")):
                content = archive.read(entry).replace(b"\0", b"")
                cells += content.count(b"<c ") + content.count(b"<c>")
                if b"<!ENTITY" in content:
                    raise at(source, "XML entities are not allowed")
        if cells > MAX_CELLS:
            raise at(source, f"has more than {MAX_CELLS:,} cells (the limit)")


def _lines(values: Any, formulas: Any, source: str) -> list[Line]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some writers state them wrongly
    rows = (sheet.iter_rows(max_col=MAX_COLUMNS + 1) for sheet in (values, formulas))
    lines = []
    for number, (saved, typed) in enumerate(zip(*rows, strict=True), 1):
        if number > MAX_LINES:
            raise at(source, f"a sheet has more than {MAX_LINES:,} rows (the limit)")
        cells = [_text(one, other) for one, other in zip(saved, typed, strict=True)]
        while cells and not cells[-1]:
            cells.pop()
        lines.append(Line(f"{source}[{values.title}]:{number}", tuple(cells)))
    return lines


def _text(saved: Any, typed: Any) -> str:
    if saved.value is None:
        return "" if typed.value is None else str(typed.value)  # a formula never calculated
    text = str(saved.value).strip()
    if saved.data_type == "n":
        # A format such as 0"°" is all that shows the unit.
        shown = re.sub(r'[-#0.,\\" ]|General', "", saved.number_format.split(";")[0])
        text += f" {unit_called(shown) or ''}"
    return text.strip()
