"""A small program's result, by our own evaluator."""

from pathlib import PurePath

import numpy as np

from kin_node.programs.evaluation.machine import Settings
from kin_node.programs.helpers import Helpers
from kin_node.programs.program import Program, parsed
from kin_node.programs.terms import Scalar, value_of


def result_of(language, text, files=None):
    """What the program leaves in its variable r. `files` are the texts of its helpers, by name."""
    texts = {PurePath("/", name): own for name, own in (files or {}).items()}
    settings = Settings({}, Helpers(PurePath("/"), texts))
    body = parsed(language, [(1, text)], settings.helpers)
    return Program(language, body, settings).evaluator.globals.names["r"]


def number_of(language, text, files=None):
    """That as a number, or None if the evaluator does not know it."""
    result = result_of(language, text, files)
    result = result.item() if isinstance(result, np.ndarray) and result.size == 1 else result
    is_known = isinstance(result, Scalar) and not getattr(result, "inputs", None)
    return value_of(result) if is_known else None
