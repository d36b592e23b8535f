"""xacro to URDF, by the xacro library.

A xacro file is a program and the library keeps global state, so it runs in a process of its
own, with limits on time and memory. This module is that process too.
"""

import json
import re
import subprocess
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from kin_node.core.errors import MissingDependencyError, RobotError, at, shown
from kin_node.files.access import decode, read_bytes
from kin_node.files.limits import MAX_XACRO_MEMORY, MAX_XACRO_SECONDS
from kin_node.options import Options

from .packages import find_package
from .xml_nodes import parse_xml, well_formed, without_declaration


def expand(text: str, source: str, options: Options) -> tuple[str, tuple[str, ...], list[str]]:
    """The URDF, the files that were included, and warnings."""
    if find_spec("xacro") is None:
        raise MissingDependencyError(f"{source}: xacro is not installed: pip install xacro")
    request = json.dumps([text, source, dict(options.values), options.package_paths])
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
    urdf, included, warnings, unused = json.loads(done.stdout)
    if not options.shared:
        warnings += (f"{source}: the xacro argument {shown(name)} is not used" for name in unused)
    return urdf, tuple(included), warnings


def _with_prefixes_declared(text: str, filename: str, warnings: list[str]) -> str:
    root = parse_xml(text, filename)
    warnings += [root.mended] if root.mended else []
    if root.mended:
        text = well_formed(text)
        text = text[: text.rfind(f"</{root.tag}>") + len(root.tag) + 3]
    names = {name for tag in root.iter() for name in (tag.tag, *tag.attrib) if ":" in name}
    declared = {name.partition(":")[2] for name in names if name.startswith("xmlns:")}
    for prefix in sorted({name.partition(":")[0] for name in names} - declared - {"xml", "xmlns"}):
        address = {"xacro": "http://www.ros.org/wiki/xacro", "gz": "http://gazebosim.org/schema"}
        declaration = f'xmlns:{prefix}="{address.get(prefix, prefix)}"'
        warnings.append(
            f"{root.where}: the prefix {prefix}: is not declared, which xacro itself refuses; add "
            f"{declaration} to <{root.tag}>"
        )
        first_tag = rf"(?s)\A((?:<!--.*?-->|<[?!][^>]*>|[^<])*?<{re.escape(root.tag)})"
        text = re.sub(first_tag, rf"\1 {declaration}", text, count=1)
    return without_declaration(text)


def _serve() -> None:
    import resource
    from contextlib import redirect_stdout, suppress
    from xml.dom import minidom

    import xacro
    import xacro.substitution_args as substitution

    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_DATA, (MAX_XACRO_MEMORY, MAX_XACRO_MEMORY))
    text, source, values, package_paths = json.load(sys.stdin)
    warnings: list[str] = []
    texts: dict[str, str] = {}

    def parse_without_entities(_: Any, filename: str) -> Any:
        texts[filename] = text if filename == source else decode(read_bytes(filename), filename)
        return minidom.parseString(_with_prefixes_declared(texts[filename], filename, warnings))

    @cache
    def find(package: str) -> str:
        return str(find_package(package, [source, *texts], package_paths))

    xacro.parse = parse_without_entities
    substitution._eval_find = substitution._eval_dict["find"] = find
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
        if "MemoryError" in f"{error!r} {getattr(error, 'exc', '')!r}":
            cause = f"it needs more than {MAX_XACRO_MEMORY // 2**30} GiB (the limit)"
        cause = re.sub(r"<class '[\w.]+'>: ", "", cause)
        sys.exit(f"{file}: xacro: {cause}{hint}")
    uses = re.findall(r"\$\((?:arg|eval)\s[^\n]*|arg\([^)]*|:arg\s[^>]*", "\n".join(texts.values()))
    unused = [
        name for name in values if not re.search(rf"(?<!\w){re.escape(name)}(?!\w)", " ".join(uses))
    ]
    json.dump([urdf, list(texts), list(dict.fromkeys(warnings)), unused], sys.stdout)
