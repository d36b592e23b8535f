"""Whether the labels of a table's rows say that those stand in another order."""

import re
from collections.abc import Sequence
from itertools import pairwise

_NUMBERED = re.compile(r"(\D*)(\d{1,2})\W*")
_FROM_THE_BASE = ("shoulder", "elbow", "wrist")


def order_doubt(labels: Sequence[str]) -> str:
    """What to say of J3, J1, J2, or of an elbow before its shoulder. Empty if all is well."""
    numbered = [match for label in labels if (match := _NUMBERED.fullmatch(label))]
    if len(numbered) == len(set(labels)) == len(labels) and len({m[1] for m in numbered}) == 1:
        ranks = [(int(match[2]), match[0]) for match in numbered]
    else:
        parts = list(enumerate(_FROM_THE_BASE))
        ranks = [(n, label) for label in labels for n, part in parts if part in label.lower()]
    for (rank, label), (next_rank, next_label) in pairwise(ranks):
        if next_rank < rank:
            return (
                f"{label[:40]} stands before {next_label[:40]}, and the rows are read as they "
                "stand; put them in order from the base"
            )
    return ""
