"""XML with line numbers and limits. Entities are refused, and nothing is ever fetched."""

import re
from xml.etree.ElementTree import Element
from xml.parsers import expat

from kin_node.core.errors import RobotError, at
from kin_node.files.access import check_size
from kin_node.files.limits import MAX_NESTING, MAX_URDF_PARTS, MAX_XML_BYTES, MAX_XML_ELEMENTS

_QUOTED = r"""'[^']*'?|"[^"]*"?"""
_BARE_AMPERSAND = r"&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[0-9a-fA-F]+);)"
# A comment, character data, a start tag or text: the pieces of a document, broken or not.
PIECE = (
    r"(?s)(?P<skipped><!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|<!DOCTYPE[^<>\[]*>)|(?P<data><!\[CDATA\[.*?(?:\]\]>|\Z))"
    rf"""|(?P<tag><[\w:](?:[^<>"']+|{_QUOTED})*>?)|[^<]+"""
)


class _BrokenError(RobotError):
    pass


class Tag(Element):
    where = ""
    mended = ""  # on the root: what was wrong with the XML

    def error(self, problem: str) -> RobotError:
        return at(self.where, problem)

    def children(self, name: str) -> list["Tag"]:
        return [child for child in self if child.tag == name and isinstance(child, Tag)]

    def child(self, name: str) -> "Tag | None":
        return next(iter(self.children(name)), None)


def without_declaration(text: str) -> str:
    """urdfdom forgives blanks and comments before the XML declaration; expat does not."""
    declaration = r"<\?xml\s[^>]{0,200}\?>"
    return re.sub(declaration, lambda m: "\n" * m[0].count("\n"), text.lstrip("\ufeff"), count=1)


def parse_xml(text: str, source: str) -> Tag:
    """As leniently as urdfdom's own parser, where the meaning is sure."""
    try:
        return _parse(text, source, "{}")
    except _BrokenError as error:
        root = _parse(well_formed(text), source, "<_>{}</_>")
        if not len(root):
            raise
        robot = next(iter(root.children("robot")), root[0])
        assert isinstance(robot, Tag)
        robot.mended = f"{error}; it is read as check_urdf reads it, but other tools will refuse it"
        return robot


def well_formed(text: str) -> str:
    """Without comments and declarations, and with bare & and < escaped. Line numbers stay."""

    def mended(match: re.Match[str]) -> str:
        if match["skipped"]:
            return "\n" * match[0].count("\n")
        if match["data"]:
            return match[0]
        part = re.sub(_BARE_AMPERSAND, "&amp;", match[0])
        return (
            re.sub(_QUOTED, lambda value: value[0].replace("<", "&lt;") + " ", part)
            if match["tag"]
            else part.replace("]]>", "")
        )

    return re.sub(
        PIECE, mended, re.sub(r"[\x01-\x08\x0b\x0c\x0e-\x1f]", " ", text.lstrip("\ufeff"))
    )


def _parse(text: str, source: str, frame: str) -> Tag:
    check_size(len(text), MAX_XML_BYTES, source)
    if text.count("<") - text.count("</") > MAX_XML_ELEMENTS:
        raise at(source, f"has more than {MAX_XML_ELEMENTS:,} elements (the limit)")
    parser = expat.ParserCreate()
    stack, counted = [Tag("document")], [0]

    def here() -> str:
        return f"{source}:{parser.CurrentLineNumber}"

    def start(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > MAX_NESTING:
            raise at(here(), f"nested more than {MAX_NESTING} deep (the limit)")
        counted[0] += name in ("link", "joint") and stack[-1].tag == "robot"
        # kin urdf writes two links and two joints for a row, and five more.
        if counted[0] > MAX_URDF_PARTS + 5 * ("Written by kin_node" in text[:500]):
            raise at(here(), f"more than {MAX_URDF_PARTS:,} links and joints (the limit)")
        tag = Tag(name, attributes)
        tag.where = here()
        stack[-1].append(tag)
        stack.append(tag)

    def refuse_entity(*_: object) -> None:
        raise at(here(), "XML entities are not allowed; write the text out, or use xacro")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(frame.format(without_declaration(text)), True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise _BrokenError(f"{source}:{error.lineno}: broken XML: {cause}") from None
    except UnicodeError:
        raise at(source, "broken XML: it is not valid Unicode") from None
    root = stack[0][0]
    assert isinstance(root, Tag)
    return root
