"""XML with line numbers and limits. Entities are refused, and nothing is ever fetched."""

import re
from xml.etree.ElementTree import Element
from xml.parsers import expat

from ..core.errors import RobotError, at
from .files import check_size
from .limits import MAX_JOINTS, MAX_NESTING, MAX_XML_BYTES, MAX_XML_ELEMENTS


class Tag(Element):
    where = ""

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
    check_size(len(text), MAX_XML_BYTES, source)
    if text.count("<") - text.count("</") > MAX_XML_ELEMENTS:
        raise at(source, f"has more than {MAX_XML_ELEMENTS:,} elements (the limit)")
    parser = expat.ParserCreate()
    stack = [Tag("document")]

    def here() -> str:
        return f"{source}:{parser.CurrentLineNumber}"

    def start(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > MAX_NESTING:
            raise at(here(), f"nested more than {MAX_NESTING} deep (the limit)")
        # kin urdf writes two links and two joints for a row, and a few more.
        if len(stack[-1]) > 4 * MAX_JOINTS + 100:
            raise at(here(), f"more than {4 * MAX_JOINTS:,} links and joints (the limit)")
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
        parser.Parse(without_declaration(text), True)
    except expat.ExpatError as error:
        raise at(
            f"{source}:{error.lineno}", f"broken XML: {expat.ErrorString(error.code)}"
        ) from None
    except UnicodeError:
        raise at(source, "broken XML: it is not valid Unicode") from None
    root = stack[0][0]
    assert isinstance(root, Tag)
    return root
