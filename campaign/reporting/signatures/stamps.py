"""The visible part of a PDF's signature: what it says, and where it goes."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from campaign.basics import files, times
from campaign.reporting import pages
from campaign.reporting.documents.pdf import pdf_of
from campaign.reporting.signatures.keys import SigningKey

# In points. document.css keeps this much room in the element whose id is `_ANCHOR`.
_WIDTH, _HEIGHT = 250, 42
_ANCHOR = "signature"
_SIDE_MARGIN = 51


def place_in(root: Any) -> tuple[int, tuple[int, int, int, int]]:
    """The page and the box. A document of an earlier release keeps no room, and is stamped in its top margin."""
    leaves = [page.get_object() for page in root["/Pages"]["/Kids"]]
    names = root["/Names"]["/Dests"]["/Names"] if "/Dests" in root["/Names"] else []
    if _ANCHOR in names:
        reference, _, left, top, _ = names[names.index(_ANCHOR) + 1]
        page = next(place for place, leaf in enumerate(leaves) if leaf is reference.get_object())
    else:
        *_, right, top = leaves[0]["/MediaBox"]
        page, left = 0, right - _SIDE_MARGIN - _WIDTH
    return page, (int(left), int(top) - _HEIGHT, int(left) + _WIDTH, int(top))


@contextmanager
def stamp_of(key: SigningKey) -> Iterator[Any]:
    """It is laid out as the documents are, since pyHanko's own font has only Latin letters."""
    from pyhanko.pdf_utils.layout import AxisAlignment, Margins, SimpleBoxLayoutRule
    from pyhanko.stamp import StaticStampStyle

    page = pages.render("signature.html", key=key, at=times.this_moment(), width=_WIDTH, height=_HEIGHT)
    filling = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID, Margins())
    with TemporaryDirectory(dir=files.temporary_root()) as folder:
        file = Path(folder) / "stamp.pdf"
        file.write_bytes(pdf_of(page.encode()))
        yield StaticStampStyle.from_pdf_file(file, border_width=0, background_layout=filling)
