"""XML read a piece at a time, so that a long report never has to fit in memory."""

import re
from collections.abc import Callable
from typing import Protocol

from campaign.intake.decoding import Text
from campaign.intake.sources import CHUNK

# Test output often holds colour codes, which XML forbids.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")
_ROOT = re.compile(r"(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*+-->|<!DOCTYPE[^>]*>)*+<(?:[\w.-]+:)?([\w.-]+)", re.DOTALL)


class Target(Protocol):
    """What is told of each tag and text. The parser sets `line`, which says where it has got to."""

    line: Callable[[], int]

    def start(self, tag: str, attributes: dict[str, str]) -> None: ...
    def data(self, text: str) -> None: ...
    def end(self, tag: str, /) -> None: ...


def root_tag(text: Text) -> str | None:
    found = _ROOT.match(text.start())
    return found[1] if found else None


def parse(text: Text, target: Target) -> None:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import ParseError, XMLParser

    parser = XMLParser(target=target)
    expat = parser.parser
    target.line = lambda: int(expat.CurrentLineNumber)
    try:
        with text.open() as file:
            chunk = file.read(CHUNK).lstrip()
            while chunk:
                parser.feed(_FORBIDDEN.sub("", chunk))
                chunk = file.read(CHUNK)
        parser.close()
    except DefusedXmlException:
        raise text.source.error("The XML declares entities, which are not allowed. Remove its DOCTYPE.") from None
    except ParseError as error:
        raise text.source.error(f"The XML is malformed or incomplete ({error}). Write the report again.") from None
