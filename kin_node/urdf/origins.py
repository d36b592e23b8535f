"""New joint origins in a user's URDF. All the rest of its text stays as it is."""

import re
from collections.abc import Iterator
from html import unescape
from xml.sax.saxutils import quoteattr

from kin_node.core import transforms as tf
from kin_node.core.joints import MARKS, Joint
from kin_node.core.model import Model

from .writer import exact
from .xml_nodes import PIECE

_NAME = re.compile(r"""\sname\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_Edit = tuple[int, int, str]  # a stretch of the text, and what takes its place


def with_origins(text: str, before: Model, after: Model) -> str:
    """`text` is the URDF of `before`. It gets the origins and calibration frames of `after`."""
    old_mounts = {joint.name for joint in before.joints if joint.child in MARKS}
    edits: list[_Edit] = []
    for tag, name, pieces in _parts_of_the_robot(text):
        if (tag == "link" and name in MARKS) or (tag == "joint" and name in old_mounts):
            edits.append((len(text[: pieces[0].start()].rstrip()), pieces[-1].end(), ""))
        elif (
            tag == "joint"
            and name in after.tree.by_name
            and after.tree.by_name[name].pose != before.tree.by_name[name].pose
        ):
            edits.append(_origin_edit(pieces, after.tree.by_name[name]))
        elif tag == "/robot":
            added = "".join(_mark(joint) for joint in after.joints if joint.child in MARKS)
            edits.append((pieces[0].start(), pieces[0].start(), added))
    for start, end, new in reversed(edits):
        text = text[:start] + new + text[end:]
    return text


def _parts_of_the_robot(text: str) -> Iterator[tuple[str, str, list[re.Match[str]]]]:
    """Each child of <robot>, and then its end: the kind, the name, and all of its tags."""
    depth, pieces = 0, list[re.Match[str]]()
    for piece in re.finditer(f"{PIECE}|(?P<end></[^<>]*>)", text):
        if not (piece["tag"] or piece["end"]):
            continue
        pieces += [piece] * (depth > 0)
        depth += -1 if piece["end"] else not piece[0].endswith("/>")
        if depth <= 1 and pieces:
            name = _NAME.search(pieces[0][0])
            yield _kind(pieces[0]), unescape(name[1] or name[2] or "") if name else "", pieces
            pieces = []


def _kind(piece: re.Match[str]) -> str:
    return re.split(r"[\s>]", piece[0][1:].removesuffix("/>"))[0]


def _origin_edit(pieces: list[re.Match[str]], joint: Joint) -> _Edit:
    for piece in pieces:
        if _kind(piece) == "origin":
            return (
                piece.start(),
                piece.end(),
                _origin(joint, "/>" if piece[0].endswith("/>") else ">"),
            )
    return pieces[0].end(), pieces[0].end(), _origin(joint)


def _origin(joint: Joint, end: str = "/>") -> str:
    xyz, rpy = (
        exact(values.round(12)) for values in (joint.origin[:3, 3], tf.to_rpy(joint.origin))
    )
    return f'<origin xyz="{xyz}" rpy="{rpy}"{end}'


def _mark(joint: Joint) -> str:
    return (
        f'  <link name="{joint.child}"/>\n'
        f'  <joint name="{joint.name}" type="fixed">\n'
        f"    <parent link={quoteattr(joint.parent)}/>\n"
        f'    <child link="{joint.child}"/>\n'
        f"    {_origin(joint)}\n"
        "  </joint>\n"
    )
