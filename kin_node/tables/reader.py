"""A file's way to a robot, in the five steps that the package's docstring lists."""

from kin_node.core.errors import RobotError
from kin_node.core.model import Model
from kin_node.options import Options

from .callers import caller_with_numbers
from .choice.variants import check_words
from .contents import Contents, contents_of, contents_of_workbook
from .remedies import may_have_a_caller, with_remedy
from .robot import robot_of


def read_table(text: str, source: str, name: str, suffix: str, options: Options) -> Model:
    """The robot in a document, in source code, or in another program's data file."""
    contents = contents_of(text, source, suffix, options)
    check_words(contents.code, options)
    try:
        return robot_of(contents, name, options)
    except RobotError as error:
        if caller := _caller_for(contents, options):
            return robot_of(caller, name, options)
        raise with_remedy(error, contents.code, options) from None


def _caller_for(contents: Contents, options: Options) -> Contents | None:
    """A --table N may come from a message about the caller, so it has no say in this."""
    if options.helpers is None:
        return None
    try:
        robot_of(contents, "", options.without_choices())
    except RobotError as error:
        if may_have_a_caller(error, contents.code):
            return caller_with_numbers(contents.code, options.helpers, options)
    return None


def read_workbook(data: bytes, source: str, name: str, options: Options) -> Model:
    """The robot in an .xlsx file."""
    return robot_of(contents_of_workbook(data, source), name, options)
