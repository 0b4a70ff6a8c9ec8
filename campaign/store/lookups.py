"""Small questions about a campaign's rows."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from sqlalchemy import func

from campaign.store import tables
from campaign.store.book import Book
from campaign.store.state import StoredObject

_CHANGES = {
    "a failure was recorded": tables.failures,
    "an object was added": tables.objects,
    "an object's copies, usage or threat changed": tables.arrangements,
    "the particulars were amended": tables.requirements,
}
_CORRECTIONS = {"void": "a trial was voided", "remove": "an object was removed", "reinstate": "an object was put back"}


def trial_rows(book: Book, first: int, last: int) -> list[Any]:
    """The rows that hold the trials from `first` to `last`."""
    number = tables.trials.c.number
    start = book.first(book.select(tables.trials, func.max(number)).where(number <= first))[0]
    rows = book.rows(tables.trials, number.between(start or first, last))
    return [row for row in rows if row.number + row._mapping["count"] > first]


def corrections(book: Book, kind: str, series: set[int]) -> list[Any]:
    table = tables.corrections
    return [row for row in book.all(book.select(table).where(table.c.kind == kind)) if row.series in series]


def trials_with_id(book: Book, item: StoredObject, external_id: str) -> list[Any]:
    own = {series.number for series in item.series}
    rows = book.all(book.select(tables.trials).where(tables.trials.c.external_id == external_id))
    return [row for row in rows if row.series in own]


def fix_with_id(book: Book, item: StoredObject, external_id: str) -> Any:
    columns = tables.series.c
    return book.first(
        book.select(tables.series).where(columns.object == item.number, columns.external_id == external_id)
    )


def failure_times(book: Book, span: tuple[int, int]) -> dict[int, list[int]]:
    """The times of each object's failures within a span, in order."""
    failures, series = tables.failures.c, tables.series.c
    query = book.select(tables.failures, series.object, failures.at).where(
        series.campaign_id == book.id, series.number == failures.series, failures.at.between(*span)
    )
    found = defaultdict(list)
    for owner, at in book.all(query.order_by(failures.at)):
        found[owner].append(at)
    return found


def has_trials(book: Book, item: StoredObject) -> bool:
    """Voided trials count: they were seen."""
    return any(series.tally.trials for series in item.series) or bool(
        corrections(book, "void", {series.number for series in item.series})
    )


def certificates(book: Book) -> Sequence[Any]:
    """Every certificate with the time of its issue, without its document."""
    columns, audit = tables.certificates.c, tables.audit.c
    query = book.select(
        tables.certificates,
        columns.number,
        columns.entry,
        columns.label,
        columns.authorised_by,
        columns.digest,
        audit.at,
    )
    return book.all(query.where(audit.campaign_id == book.id, audit.number == columns.entry).order_by(columns.number))


def certificate_document(book: Book, number: int) -> str:
    return str(book.rows(tables.certificates, tables.certificates.c.number == number)[0].document)


def changes_since(book: Book, entry: int) -> list[str]:
    """What has happened after an audit entry that puts a certificate out of date."""

    def any_later(table: Any, *conditions: Any) -> bool:
        return book.first(book.select(table, table.c.number).where(table.c.entry > entry, *conditions)) is not None

    found = [change for change, table in _CHANGES.items() if any_later(table)]
    if any_later(tables.series, tables.series.c.fixed_at.is_not(None)):
        found.append("a fix was recorded")
    kind = tables.corrections.c.kind
    return found + [change for name, change in _CORRECTIONS.items() if any_later(tables.corrections, kind == name)]
