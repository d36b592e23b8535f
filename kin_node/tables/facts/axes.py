"""Neighbours that turn about one axis. No machine has them, so they tell against a reading."""

import math

from kin_node.core.table import Row


def links_between(rows: list[Row], convention: str) -> list[Row]:
    """For each pair of neighbours, the row whose a and alpha lie between their axes."""
    return rows[1:] if convention == "modified_dh" else rows[:-1]


def shared_axes(rows: list[Row], convention: str) -> list[int]:
    """The places of the rows that turn about the axis of the row before."""
    return [
        index
        for index, link in enumerate(links_between(rows, convention), 1)
        if rows[index - 1].kind == rows[index].kind == "revolute"
        if link.a == 0 and abs(math.sin(link.alpha)) < 1e-9
    ]
