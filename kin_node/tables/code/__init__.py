"""The tables and the pose functions in source code, and the tables in other programs' data files.

`programs` evaluates the code. Each module here looks for one way to write a table among the values.
"""

import re
from dataclasses import dataclass, field, replace

from kin_node.files.limits import MAX_CODE_STEPS, MAX_TABLES
from kin_node.programs.chains import MOST_JOINTS
from kin_node.programs.doubts import UNKNOWN_ANGLES
from kin_node.programs.evaluation.machine import Settings
from kin_node.programs.helpers import Helpers
from kin_node.programs.misses import Miss
from kin_node.programs.names import OTHER_TASK, rank_of, stem_of
from kin_node.programs.outputs import LONGEST_ARM
from kin_node.programs.run_reader import PoseFunction
from kin_node.programs.search import Survey
from kin_node.programs.surveys import survey
from kin_node.programs.switches import Switch
from kin_node.tables.blocks import Block, Page, Quote
from kin_node.tables.header.titles import DH
from kin_node.tables.text.words import NOT_KNOWN

from .bracket_rows import matrices_in_c
from .code_table import CodeTable, as_block
from .ends import doubt_ends, with_ends_doubted
from .formulas import script_of
from .helper_files import unread_beside, used_files, with_helpers
from .joint_settings import with_calls_doubted
from .libraries import library_tables
from .lists import add_lists_beside, parameter_lists
from .matrices import matrices
from .naming import name_like_a_part
from .numbered import numbered_names, substitutions
from .records import calls, records
from .screw_lists import screw_lists
from .sources import SUFFIXES, programs_in
from .spans import Spans, spans_in
from .toolbox import toolbox_tables
from .variables import Variables
from .vector_lists import vector_lists

_UNKNOWN_AND_OFFSET = re.compile(rf"{NOT_KNOWN}_\d+([-+][-+*/()\dpi.]+)?")


def _matrices(code: Variables) -> list[CodeTable]:
    """Where a library takes one, that says more about it than its own name and comments."""
    taken = {table.line: table for table in library_tables(code)}
    return [*taken.values(), *(table for table in matrices(code) if table.line not in taken)]


# One robot is often written in several of these ways; the earlier ones say more about it.
_FINDERS = (
    (toolbox_tables,),
    (records, substitutions, _matrices, calls, screw_lists, vector_lists),
    (parameter_lists,),
    (numbered_names,),
)


@dataclass
class Code:
    page: Page  # with the lines of the helpers that it uses
    tables: list[Block] = field(default_factory=list)
    other_matrices: list[Block] = field(default_factory=list)  # which only --columns makes tables
    functions: list[PoseFunction] = field(default_factory=list)
    misses: list[Miss] = field(default_factory=list)  # what came near to being a pose function
    is_a_program: bool = False  # and no document with listings
    used_values: set[str] = field(default_factory=set)  # of --set
    switches: list[Switch] = field(default_factory=list)
    spans: list[Spans] = field(default_factory=list)
    helpers: Helpers = field(default_factory=Helpers)
    helper_files: list[str] = field(default_factory=list)  # those that it uses
    takes_arguments: bool = False  # a function of it does, or MATLAB's globals, from its caller
    doubts: list[Quote] = field(default_factory=list)  # that hold whichever robot is chosen
    unread: str = ""  # what to say of the helpers beside it that were not given


def read_code(page: Page, may_be_code: bool, settings: Settings) -> Code:
    code = Code(page, used_values=settings.used, helpers=settings.helpers)
    if may_be_code and "\\begin" in page.text:
        formulas = Variables.of_formulas(page)
        code.tables += (
            as_block(table, formulas) for table in (*screw_lists(formulas), *matrices(formulas))
        )
    for language, pieces in programs_in(page, may_be_code).items():
        if language == "data":
            variables = Variables.of_data(page, pieces)
        else:
            found = survey(language, pieces, settings)
            code.page = with_helpers(page, settings.helpers)
            variables = Variables.of_program(code.page, found)
            code.spans += spans_in(Variables.of_program(code.page, Survey(found.mains)))
            code.functions += (
                with_calls_doubted(with_ends_doubted(f, variables), variables)
                for f in found.functions
            )
            code.switches += found.switches
            code.misses += found.misses
            code.doubts += (
                Quote(f"{name} is taken to be {count}; or say --set {name}=VALUE", page.source)
                for name, count in found.guesses.items()
            )
            if not any(miss.joints for miss in found.misses):
                code.misses += _unfollowed_matrix(found, code.page)
            code.is_a_program = page.suffix in (*SUFFIXES, ".ipynb")
            code.takes_arguments = page.suffix in SUFFIXES and any(
                run.parameters or (run.name and language == "matlab") for run in found.runs
            )
            if found.is_cut_short and not found.functions:
                why = (
                    f"the code takes more than {MAX_CODE_STEPS:,} steps (the limit), so the rest "
                    "of it is not followed"
                )
                code.misses.append(Miss(0 if found.has_a_slip else 1000, pieces[0][0], why))
        blocks = (as_block(table, variables) for table in _tables(variables))
        code.tables += (replace(b, type_constants=settings.type_constants) for b in blocks)
        code.spans += spans_in(variables)
        if not code.tables:
            code.other_matrices += (
                as_block(d, variables) for d in matrices(variables, any_name=True)
            )
    if page.suffix not in SUFFIXES and not code.functions and (script := script_of(page)):
        found = survey("matlab", script, settings)
        # Formulas are typed by hand and never run, so they only check a table, if there is one.
        name = "the product of the matrices"
        code.functions += (replace(f, name=name, rank=OTHER_TASK) for f in found.functions)
        code.misses += found.misses * may_be_code
    if may_be_code and not (code.tables or code.functions or code.other_matrices):
        _add_rows_of_the_text(code)
    code.helper_files = used_files(page, settings.helpers)
    code.unread = unread_beside(page, settings.helpers)
    return code


def _add_rows_of_the_text(code: Code) -> None:
    page = code.page
    variables = Variables.of_program(page, survey("c", matrices_in_c(page), Settings({})))
    for blocks, any_name in ((code.tables, False), (code.other_matrices, True)):
        for table in matrices(variables, any_name):
            table.doubts.append(
                f"{page.at(table.line)}: these {len(table.rows)} rows are read as they stand; the "
                "code around them is not followed"
            )
            blocks.append(as_block(table, variables))


def _unfollowed_matrix(found: Survey, page: Page) -> list[Miss]:
    """A link's matrix that could not be filled in leaves no pose to check a table against."""
    for run in (run for run in found.runs if rank_of(run.name) != OTHER_TASK):
        lines = sorted({failure.line for failure in run.notes.failures})[:50]
        texts = (page.lines[line - 1].text for line in lines if 0 < line <= len(page.lines))
        if len(re.findall(r"\b(sin|cos)[df]?\(", " ".join(texts))) >= 8:
            why = f"{run.name or 'the script'} is not followed from here on"
            return [Miss(MOST_JOINTS, lines[0], f"{why}; write it with plain arrays and numbers")]
    return []


def _tables(code: Variables) -> list[CodeTable]:
    unnamed: list[CodeTable] = []
    for finders in _FINDERS:
        tables = [table for find in finders for table in find(code) if not _is_placeholder(table)]
        for table in (table for table in tables[:MAX_TABLES] if not table.naming):
            name_like_a_part(table, tables[:MAX_TABLES], code.page)
        unnamed += tables
        tables = [d for d in tables if not any(NOT_KNOWN in cell.text for cell in d.cells)]
        if any(table.naming for table in tables):
            break
    else:
        tables = [_with_free_angles(table, code) for table in unnamed]
    if len(tables) <= MAX_TABLES:  # more are refused anyway
        add_lists_beside(tables, code)
        doubt_ends(tables, code)
    return tables


def _with_free_angles(table: CodeTable, code: Variables) -> CodeTable:
    """Where every theta comes from what is not followed, such as a message, those are joints."""
    angles = table.column("theta")
    is_open = [bool(_UNKNOWN_AND_OFFSET.fullmatch(angle.text)) for angle in angles]
    if sum(is_open) > 2 and all(is_open[:-1]):  # the last row may be the tool's
        for index, (row, angle) in enumerate(zip(table.rows, angles[: sum(is_open)], strict=False)):
            text = _UNKNOWN_AND_OFFSET.sub(rf"q{index + 1}\1", angle.text)
            row.cells[table.roles.index("theta")] = angle._replace(text=text, is_variable=True)
        table.doubts.append(f"{code.page.at(table.line)}: {UNKNOWN_ANGLES}")
    return table


def _is_placeholder(table: CodeTable) -> bool:
    """Zeros to be filled in, numbers from elsewhere, or an argument's entries, as dh[1][2]."""
    cells = table.cells
    texts = {c.text for c in cells if not (c.is_variable or NOT_KNOWN in c.text)} - {"0"}
    is_open = all(cell.value is None and not cell.settled for cell in cells)
    is_indexed = all(c.is_variable or re.search(r"\d\d|\d_|line", c.text) for c in cells)
    is_indexed |= len({stem_of(cell.text) for cell in cells}) == 1
    is_indexed |= len(table.rows) == LONGEST_ARM  # it took as many rows as it was given joints
    types = {cell.text for cell in table.column("type")}
    is_unknown = sum(NOT_KNOWN in cell.text for cell in cells) > 2 * len(table.rows)
    return len(table.rows) > 1 and (
        not texts
        or is_unknown
        or ("alpha" in texts and texts - types <= {*DH, *table.header})
        or (is_open and is_indexed)
    )
