"""Tables as people have them: text or cells -> lines -> a header and rows -> a robot."""

from .reader import read_table, read_workbook

__all__ = ["read_table", "read_workbook"]
