"""Making a PDF changes nothing else that the program does."""

import subprocess
import sys

import pytest

from campaign.reporting.documents import pdf

# In a process of its own, because a library is imported only once.
CUT_PICTURE_AFTER_A_PDF = """
import io
from PIL import Image
from campaign.reporting.documents import pdf, pictures

Image.new("RGB", (1600, 1200), "red").save(picture := io.BytesIO(), "JPEG")
pdf.pdf_of(b"<p>Accepted</p>")
print(pictures.thumbnail(picture.getvalue()) is not None, pictures.thumbnail(picture.getvalue()[:700]))
"""


def test_a_damaged_picture_is_still_left_out_after_a_pdf():
    if not pdf.available():
        pytest.skip("WeasyPrint is not installed")
    found = subprocess.run([sys.executable, "-c", CUT_PICTURE_AFTER_A_PDF], capture_output=True, text=True, check=True)
    assert found.stdout.split() == ["True", "None"]
