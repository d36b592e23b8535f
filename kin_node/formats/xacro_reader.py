"""xacro to URDF, by the xacro library.

A xacro file is a program and the library keeps global state, so it runs in a process of its
own, with limits on time and memory. This module is that process too.
"""

import json
import re
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..core.errors import MissingDependencyError, RobotError, at
from .files import decode, read_bytes
from .limits import MAX_XACRO_MEMORY, MAX_XACRO_SECONDS
from .options import Options
from .xml_nodes import parse_xml, without_declaration


def expand(text: str, source: str, options: Options) -> tuple[str, tuple[str, ...]]:
    """The URDF, and the files that were included."""
    if find_spec("xacro") is None:
        raise MissingDependencyError(f"{source}: xacro is not installed: pip install xacro")
    request = json.dumps([text, source, dict(options.values)])
    # -m would put the working folder on the path; this puts our own there.
    start = f"import sys; sys.path[0] = sys.argv[1]; import {__name__} as m; m._serve()"
    try:
        done = subprocess.run(
            [sys.executable, "-c", start, str(Path(__file__).parents[2])],
            input=request.encode(),
            capture_output=True,
            timeout=MAX_XACRO_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise at(source, f"xacro did not finish in {MAX_XACRO_SECONDS} s (the limit)") from None
    complaints = done.stderr.decode(errors="replace")
    if done.returncode:
        raise RobotError((complaints.splitlines() or [f"{source}: xacro was stopped"])[-1])
    sys.stderr.write(complaints)
    urdf, included, arguments = json.loads(done.stdout)
    options.check_values_are_among(arguments, source)
    return urdf, tuple(included)


def _serve() -> None:
    import resource
    from contextlib import redirect_stdout, suppress
    from xml.dom import minidom

    import xacro

    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_DATA, (MAX_XACRO_MEMORY, MAX_XACRO_MEMORY))
    text, source, values = json.load(sys.stdin)
    texts: dict[str, str] = {}

    def parse_without_entities(_: Any, filename: str) -> Any:
        texts[filename] = text if filename == source else decode(read_bytes(filename), filename)
        parse_xml(texts[filename], filename)
        return minidom.parseString(without_declaration(texts[filename]))

    xacro.parse = parse_without_entities
    try:
        xacro.init_stacks(source)
        document = xacro.parse(None, source)
        with redirect_stdout(sys.stderr):
            xacro.process_doc(document, mappings=values)
        urdf = document.toprettyxml(indent="  ")
    except Exception as error:  # xacro lets through whatever the file's expressions raise
        file = xacro.filestack[-1] if xacro.filestack else source
        cause = " ".join(str(error).split()) or type(error).__name__
        hint = "; give it with --set NAME=VALUE" if "substitution argument" in cause else ""
        sys.exit(f"{file}: xacro: {cause}{hint}")
    uses = r"\$\(arg\s+([^\s)]+)|arg\(['\"](\w+)|:arg\s[^>]*name=['\"]([^'\"]+)"
    arguments = ["".join(use) for text in texts.values() for use in re.findall(uses, text)]
    json.dump([urdf, list(texts), arguments], sys.stdout)
