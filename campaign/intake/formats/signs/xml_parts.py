"""The XML inside a zipped workbook, read without holding it whole."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

_BLOCK_BYTES = 2**18
_OVERLAP_BYTES = 2**10


def blocks(archive: ZipFile, part: str) -> Iterator[bytes]:
    """The part in blocks, which overlap so that a search misses no tag."""
    with archive.open(part) as member:
        block = b""
        while more := member.read(_BLOCK_BYTES):
            block = block[-_OVERLAP_BYTES:] + more
            yield block


def elements(archive: ZipFile, part: str, *tags: str) -> Iterator[Element]:
    """Each element with one of these tags, once it is complete. Tags lose their namespace."""
    from defusedxml.ElementTree import iterparse

    with archive.open(part) as member:
        for _, element in iterparse(member):
            element.tag = element.tag.rpartition("}")[2]
            if element.tag in tags:
                yield element
                element.clear()


def attributes(element: Element) -> dict[str, str]:
    """By name without the namespace. Of two with one name, the later stands."""
    return {name.rpartition("}")[2]: value for name, value in element.items()}
