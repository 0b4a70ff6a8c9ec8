"""The letterhead of a database's documents, and the numbering of its certificates."""

from dataclasses import replace
from typing import Any

from campaign.basics import files
from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.text import optional_text
from campaign.basics.values import whole
from campaign.reporting.documents import pictures
from campaign.rules.certificates import numbering as patterns
from campaign.rules.records.letterhead import Letterhead
from campaign.store.documents import letterheads
from campaign.store.engine.database import Store, transaction

MAX_LOGO_BYTES = 25 * 2**20
_LONGEST_NAME, _LONGEST_ADDRESS, _MOST_LINES = 120, 400, 6


def letterhead(store: Store) -> Letterhead:
    """The letterhead that new documents from `store` will have.

    Raises StoreError if there is no database.
    """
    with transaction(store) as connection:
        return letterheads.current(connection)


def change_letterhead(
    store: Store,
    *,
    name: str | None = None,
    address: str | None = None,
    logo: FilePath | bytes | None = None,
    numbering: str | None = None,
    next_number: int | None = None,
) -> Letterhead:
    """Change the letterhead of `store`. Issued documents stay as they are. The database is created if need be.

    An argument that is None keeps its value, and an empty text removes it.

    name, address: those of the laboratory. The address may have several lines.
    logo: a picture, as its file or its bytes. Only a small copy is kept.
    numbering: the pattern for the numbers of certificates. It holds {n} or {n:04}, and may hold {year}.
    next_number: the n of the next certificate, to go on from numbers that were given elsewhere.

    Raises InvalidInputError for a bad pattern or picture, and ConflictError for an n that may have been used.
    """
    changes: dict[str, Any] = {}
    if name is not None:
        changes["name"] = optional_text(" ".join(name.split()), "laboratory's name", _LONGEST_NAME)
    if address is not None:
        changes["address"] = _read_address(address)
    if logo is not None:
        changes["logo"] = None if logo == "" else _read_logo(logo)
    if numbering is not None:
        changes["numbering"] = patterns.read_pattern(numbering)
    wanted = None if next_number is None else whole(next_number, "next number", least=1, most=patterns.MAX_NUMBER)
    with transaction(store, write=True, create=True) as connection:
        before = letterheads.current(connection, locked=True)
        changed = letterheads.past_issued_numbers(connection, replace(before, **changes))
        if wanted is not None and wanted < changed.next_number:
            raise ConflictError(
                f"The next number must be {changed.next_number:,} or more, because a number is never used twice."
            )
        changed = replace(changed, next_number=wanted or changed.next_number)
        if changed != before:
            letterheads.keep(connection, store.actor, changed)
        return changed


def _read_address(address: str) -> str | None:
    lines = list(filter(None, map(str.strip, address.splitlines())))
    if len(lines) > _MOST_LINES:
        raise InvalidInputError(f"The address has {len(lines):,} lines. There is room for {_MOST_LINES}.")
    return optional_text("\n".join(lines), "address", _LONGEST_ADDRESS)


def _read_logo(logo: FilePath | bytes) -> bytes:
    content = logo if isinstance(logo, bytes) else files.read_file(logo, MAX_LOGO_BYTES, "logo")
    if (small := pictures.logo(content)) is None:
        raise InvalidInputError(
            "The logo cannot be read as a picture. Save it as a PNG or JPEG file. SVG and PDF files cannot be used."
        )
    return small
