"""All that a file holds which may be a robot: its grids, and what its code computes."""

import re
from typing import NamedTuple

from kin_node.core.errors import listed
from kin_node.options import Options
from kin_node.programs.evaluation.machine import Settings

from .blocks import Page, Quote
from .choice.functions import in_file_units
from .code import Code, read_code
from .code.helper_files import helpers_of
from .code.sources import SUFFIXES, is_a_program, without_notebook
from .find import Cuts, cuts_of, page_of, without_long_prose, workbook
from .find.comments import comments_of
from .header import grids_of, headless_grids_of
from .header.grids import Grid, grids_in
from .header.pairs import block_of_lists, blocks_of_pairs
from .header.transposed import transposed_grids_in
from .misses import NoTableError, merge_conflict, nearest_miss

LONGEST_HEADLESS_PAGE = 60  # lines; on a longer one, some run of numbers is always found


class Contents(NamedTuple):
    cuts: Cuts
    named: list[Grid]  # those with a header
    code: Code

    def grids(self, options: Options) -> list[Grid]:
        """Raises NoTableError if there is none, and no pose function either."""
        return self.named or _unnamed(self.code.page, self.cuts, self.code, options)


def contents_of(text: str, source: str, suffix: str, options: Options) -> Contents:
    """Of a document, of source code, or of another program's data file."""
    text, skipped = without_long_prose(without_notebook(text, suffix), source, suffix)
    page = page_of(text, source, suffix, suffix in SUFFIXES)
    cuts = [] if suffix in SUFFIXES else cuts_of(page)
    grids = grids_of(page, cuts) or _in_comments(page)
    if suffix == ".ipynb":  # where `print(alpha, a, d)` would pass for a header
        grids = [grid for grid in grids if not (grid.error and grid.block.loose)]
    values = {symbol: in_file_units(given, options) for symbol, given in options.values.items()}
    numbers = {symbol: value for symbol, value in values.items() if value is not None}
    settings = Settings(numbers, helpers_of(page, options.helpers), options.values)
    code = read_code(page, not grids or is_a_program(page), settings)
    code.doubts += filter(None, (*skipped, merge_conflict(page)))
    grids += (grid for block in code.tables for grid in grids_in(block))
    grids.sort(key=lambda grid: code.page.positions[grid.where])
    return Contents(cuts, grids, code)


def contents_of_workbook(data: bytes, source: str) -> Contents:
    blocks = workbook.blocks(data, source)
    lines = [Quote("\t".join(line.cells), line.where) for block in blocks for line in block.lines]
    page = Page(source, ".xlsx", lines)
    return Contents([blocks], grids_of(page, [blocks]), Code(page))


def _in_comments(page: Page) -> list[Grid]:
    """A lone row there explains the columns, as 0 1 2 3 does under a d alpha theta."""
    return [grid for grid in grids_of(page, cuts_of(comments_of(page))) if len(grid.rows) != 1]


def _unnamed(page: Page, cuts: Cuts, code: Code, options: Options) -> list[Grid]:
    """With no header: named values, or numbers that --columns names or a short page is about."""
    grids = []
    if not (code.functions or page.suffix in SUFFIXES):
        grids = [grid for block in blocks_of_pairs(page) for grid in grids_in(block)]
        grids = grids or list(transposed_grids_in(block_of_lists(page)))
    if options.columns and not grids:
        width = len(re.split(r"[,\s]+", options.columns.strip()))
        grids = headless_grids_of([*cuts, code.other_matrices], width)
    if (
        not (grids or code.functions or any(m.joints for m in code.misses))
        and len(page.lines) <= LONGEST_HEADLESS_PAGE
    ):
        grids = headless_grids_of([*cuts, code.other_matrices * page.is_data])
    if not (grids or code.functions):
        raise NoTableError(nearest_miss(page, cuts, code))
    if len(grids) > 1 and grids[0].block.flavor == "code" and not options.table:
        others = listed(f"{grid.block.title} (--table {n})" for n, grid in enumerate(grids[1:], 2))
        code.doubts.append(Quote(f"this is read, and not {others}", grids[0].where))
        return grids[:1]
    return grids
