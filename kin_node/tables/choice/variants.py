"""What to say and ask where one program holds several models of a robot."""

from kin_node.core.errors import at, unknown
from kin_node.options import Options
from kin_node.tables.code import Code
from kin_node.tables.report import Report


def check_words(code: Code, options: Options) -> None:
    """A word that no branch knows would fall to the last one, in silence."""
    for switch in (s for s in code.switches if s.words and s.name in options.values):
        if (word := options.values[switch.name]) not in switch.choices:
            raise at(
                code.page.at(switch.lines[0]),
                f"--set: {unknown(switch.name, word, switch.choices)}",
            )


def open_macros(code: Code, options: Options) -> str:
    """The question, if the file's numbers hang on macros and none of those is given."""
    macros = [switch for switch in code.switches if not switch.words]
    if not macros or any(macro.name in options.values for macro in macros):
        return ""
    flags = " or ".join(dict.fromkeys(macro.flags for macro in macros[:20]))
    return f"{code.page.at(macros[0].lines[0])}: a macro chooses the robot's numbers; say {flags}"


def note_switches(code: Code, options: Options, report: Report) -> None:
    """A switch is a question where the robot hangs on it and the code gives it no value."""
    doubts = () if options.table else report.warnings
    for switch in (switch for switch in code.switches if switch.has_lengths):
        where = code.page.at(switch.lines[0])
        places = tuple(f"{code.page.at(line)}: " for line in switch.lines)
        if switch.name in options.values:
            report.settle(switch.name, options.values[switch.name], "--set")
        elif switch.words and any(doubt.startswith(places) for doubt in doubts):
            report.ask(where, f"{switch.name} chooses the robot's numbers; say {switch.flags}")
        elif len(switch.words) > 1:
            report.settle(switch.name, "as the code has it", f"{where}; or say {switch.flags}")
