"""The containers. Each cuts a page into blocks of cells, and knows nothing of robots."""

from collections.abc import Callable, Iterable

from kin_node.tables.blocks import Block, Page

from . import aligned, bars, delimited, html, latex, rest

Container = Callable[[Page], Iterable[Block]]
# Where two find a table on the same lines, the earlier one is right.
CONTAINERS: tuple[Container, ...] = (
    html.blocks,
    latex.blocks,
    rest.blocks,
    bars.blocks,
    delimited.blocks,
    aligned.blocks,
)
