"""What a question about code is better answered with: a macro, another file, or another value."""

import os
import re

from kin_node.core.errors import RobotError, listed
from kin_node.options import Options
from kin_node.programs.misses import FITS_ANY_ARM

from .choice.candidates import IN_SYMBOLS
from .choice.variants import open_macros
from .code import Code
from .code.helper_files import likelier_files, users_of
from .misses import NoTableError, loaded_file, merge_conflict, pictured_table

_FLAG = re.compile(r"(?<![\w-])--([a-z]+)")
_OPEN_TWIST = re.compile(r"(?i)--set \w*alpha")


def _flags_in(error: RobotError) -> set[str]:
    """The first word of each that it asks for."""
    return set(_FLAG.findall(str(error)))


def lacks_numbers(error: RobotError, code: Code) -> bool:
    """Whether it comes from functions to which the code that calls them may give their numbers."""
    told = [miss for miss in code.misses if miss.why in str(error)]
    is_open = bool(isinstance(error, NoTableError) and code.misses) or "set" in _flags_in(error)
    return is_open and code.takes_arguments and not any(miss.is_own for miss in told)


def may_have_a_caller(error: RobotError, code: Code) -> bool:
    """Whether to look for one. Columns without names may also be a function's open values."""
    may_be_open = "columns" in _flags_in(error) or IN_SYMBOLS in str(error)
    return lacks_numbers(error, code) or (code.takes_arguments and may_be_open)


def with_remedy(error: RobotError, code: Code, options: Options) -> RobotError:
    if conflict := merge_conflict(code.page):
        return type(error)(f"{conflict.where}: {conflict.text} (as it is: {error})")
    if remedy := open_macros(code, options) or _other_files(code, error):
        return type(error)(f"{remedy} (without it: {error})")
    remedy = _open_name(code, error)
    message = f"{remedy} (without it: {error})" if remedy else str(error)
    if lacks_numbers(error, code):
        message += f". {_other_callers(code, options)}"
    elif isinstance(error, NoTableError) and code.is_a_program and not code.misses:
        others = likelier_files(code.page, code.helpers)
        message += f". By its name, the robot may be in {listed(others[:3])}" * bool(others)
    return type(error)(message)


def _other_callers(code: Code, options: Options) -> str:
    if not options.helpers:
        return "If another file calls this one with its numbers, add `--helpers .`"
    users = users_of(code.page.source, code.helpers)[:3]
    names = listed(os.path.relpath(path, code.helpers.folder) for path in users)
    why = "No file that calls this one was found to give it the numbers of one arm"
    if users:
        return f"{why}; to hear why, name one of those that use it: {names}"
    wider = os.path.normpath(os.path.join(options.helpers, ".."))
    return f"{why}; to look further, say `--helpers {wider}`"


def _other_files(code: Code, error: RobotError) -> str:
    """Nothing where no other file has the answer: a unit, a choice, or a function's argument."""
    flags = _flags_in(error)
    is_open = not flags or flags - {"table", "length"} or "not readable" in str(error)
    if not is_open or any(function.lacks_only_arguments for function in code.functions):
        return ""
    return loaded_file(code) or (code.unread and f"{code.page.source}: {code.unread}")


def _open_name(code: Code, error: RobotError) -> str:
    """Where no flag mends a table, what stops the file's forward kinematics comes first.

    Nor should a user have to type in a whole table that another file or a picture has.
    """
    general = [f"{code.page.at(m.line)}: {m.why}" for m in code.misses if FITS_ANY_ARM in m.why]
    if code.takes_arguments:
        general.append(f"{code.page.source}: this {FITS_ANY_ARM}; name the file with its numbers")
    has_no_twists = _OPEN_TWIST.search(str(error))
    if has_no_twists and (whole := pictured_table(code.page) or "".join(general[:1])):
        return whole
    misses = code.misses if code.tables and not (code.functions or _flags_in(error)) else ()
    miss = next((miss for miss in misses if miss.forward), None)
    return f"{code.page.at(miss.line)}: {miss.why}" if miss else ""
