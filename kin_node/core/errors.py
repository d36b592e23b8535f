"""The errors that a user can cause. Each message says where, what, and what to do."""

from collections.abc import Iterable


class RobotError(ValueError):
    """A robot description, or a value given for it, cannot be used."""


class LoopError(RobotError):
    """A closed loop cannot close at the given joint values."""


class MissingDependencyError(RobotError):
    """An optional library, or ROS, is not installed."""


def at(where: str, problem: str) -> RobotError:
    return RobotError(f"{where}: {problem}" if where else problem)


def shown(text: object, most: int = 60) -> str:
    """Quote user text for a one-line message."""
    text = str(text)
    return repr(text if len(text) <= most else text[: most - 3] + "...")


def listed(names: Iterable[str], most: int = 8) -> str:
    names = list(names)
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(shown(name) for name in names[:most]) + more


def nearest(word: str, choices: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    by_lower_case = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(word[:200].lower(), by_lower_case, n=1)
    return by_lower_case[matches[0]] if matches else None


def unknown(what: str, word: str, choices: Iterable[str]) -> str:
    """Say that `word` is none of `choices`, and suggest the nearest or list them."""
    choices = list(choices)
    match = nearest(word, choices)
    if match is not None:
        hint = f"did you mean {shown(match)}?"
    else:
        hint = f"choose from {listed(choices, 20)}" if choices else "there are none"
    return f"unknown {what} {shown(word)} ({hint})"
