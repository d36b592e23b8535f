"""Where the project's own files lie, in a checkout or in an installation."""

import re
from pathlib import Path


def share_folder() -> Path:
    """The checkout, or share/kin_node of the prefix that we are installed in."""
    here = Path(__file__).resolve()
    if (here.parents[2] / "resource" / "kin_node").exists():
        return here.parents[2]
    folders = (parent / "share" / "kin_node" for parent in here.parents)
    return next(filter(Path.is_dir, folders), here.parent)


def version() -> str:
    """That of package.xml, which is its only source."""
    manifest = share_folder() / "package.xml"
    found = manifest.exists() and re.search("<version>(.*?)<", manifest.read_text())
    return found[1] if found else "unknown"
