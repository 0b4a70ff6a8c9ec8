"""Users' pictures, drawn afresh, so that a document takes nothing from a file but its pixels."""

import base64
import io
import warnings

_READABLE = ("JPEG", "PNG", "GIF", "BMP", "TIFF", "WEBP")
_PHOTOGRAPH_SIZE, _LOGO_SIZE = (480, 360), (640, 240)
_MOST_PIXELS = 64_000_000


def thumbnail(content: bytes) -> str | None:
    """A photograph as a data URL, or None for a file that is no picture that we can read."""
    small = _redrawn(content, _PHOTOGRAPH_SIZE, "JPEG", quality=70)
    return None if small is None else data_url(small, "jpeg")


def logo(content: bytes) -> bytes | None:
    """A PNG file, which keeps the edges of lettering sharp."""
    return _redrawn(content, _LOGO_SIZE, "PNG")


def data_url(picture: bytes, kind: str = "png") -> str:
    return f"data:image/{kind};base64,{base64.b64encode(picture).decode()}"


def _redrawn(content: bytes, size: tuple[int, int], kind: str, **saving: int) -> bytes | None:
    from PIL import Image, ImageOps

    output = io.BytesIO()
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content), formats=_READABLE) as picture:
            picture.draft("RGB", size)  # a JPEG is then decoded at a fraction of its size
            if picture.width * picture.height > _MOST_PIXELS:
                return None
            # Converting 16 bits to 8 would cut off every grey but the darkest, and not scale them.
            shown = picture.convert("I").point(lambda grey: grey / 256) if picture.mode.startswith("I;16") else picture
            shown.thumbnail((max(size),) * 2)
            small = ImageOps.exif_transpose(shown).convert("RGBA")
            small.thumbnail(size)
            on_white = Image.new("RGB", small.size, "white")
            on_white.paste(small, mask=small)
            on_white.save(output, kind, **saving)
    except Exception:  # Pillow's decoders raise errors of many kinds for a damaged file
        return None
    return output.getvalue()
