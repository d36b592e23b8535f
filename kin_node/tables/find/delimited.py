"""Cells parted by tabs, semicolons or commas."""

import csv
import re
from collections.abc import Iterator

from kin_node.tables.blocks import Block, Line, Page


def blocks(page: Page) -> Iterator[Block]:
    for delimiter in "\t;,":
        if delimiter in page.text:
            flavor = "semicolon" if delimiter == ";" else "plain"
            yield Block(flavor, _lines(page, delimiter), loose=page.suffix not in (".csv", ".tsv"))


def _lines(page: Page, delimiter: str) -> list[Line]:
    texts = [re.sub(rf'" +(?={delimiter}|$)', '"', line.text) + "\n" for line in page.lines]
    reader = csv.reader(texts, delimiter=delimiter, skipinitialspace=True, strict=True)
    result, start = [], 0
    try:
        for cells in reader:
            result.append(Line.of(page.lines[start].where, cells))
            start = reader.line_num
    except csv.Error:  # a stray quote, which must not swallow the lines after it
        return [
            Line.of(where, next(csv.reader([text], delimiter=delimiter, skipinitialspace=True)))
            for text, where in page.lines
        ]
    return result
