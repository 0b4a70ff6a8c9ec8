"""Voids and waivers. Neither deletes anything, and both appear on the certificate."""

from collections.abc import Iterator
from typing import Any

from campaign.basics.errors import ConflictError, NotFoundError
from campaign.basics.text import quoted, required_text
from campaign.basics.values import whole
from campaign.rules.status import Status
from campaign.stats.exact import MAX_TRIALS
from campaign.store import counts, lookups, tables, writes
from campaign.store.book import Book, opened
from campaign.store.database import Store
from campaign.store.ledger import Entry
from campaign.store.state import load


def void_trials(store: Store, name: str, trial: int, *, reason: str, through: int | None = None) -> Status:
    """Strike out a mistaken or invalid trial, or all from `trial` `through` a later one."""
    reason, first = required_text(reason, "reason"), whole(trial, "trial number", least=1, most=MAX_TRIALS)
    last = first if through is None else whole(through, "last trial number", least=first, most=MAX_TRIALS)
    with opened(store, name, write=True) as book:
        state, rows = load(book), _rows(book, first, last)
        touched = {row.series for row in rows}
        earlier = sorted((row.trial, row._mapping["count"]) for row in lookups.corrections(book, "void", touched))
        pieces = list(_not_yet_voided(rows, first, last, earlier))
        if not pieces:
            raise ConflictError(f"Trial {first} is already voided." if first == last else "Those are already voided.")
        entry, places = Entry(book), state.by_series()
        writes.correct(entry, "void", pieces, reason)
        counts.refresh(state, [places[number][1] for number in touched])
        entry.seal("void", f"Voided trial {first}" if first == last else f"Voided trials {first} to {last}")
        return state.status()


def waive_failure(store: Store, name: str, trial: int, *, reason: str) -> Status:
    """Let a late failure stand without a fix."""
    reason, trial = required_text(reason, "reason"), whole(trial, "trial number", least=1, most=MAX_TRIALS)
    with opened(store, name, write=True) as book:
        state, (row,) = load(book), _rows(book, trial, trial)
        item, series = state.by_series()[row.series]
        mark = next(
            (mark for mark in counts.recount(book, [row.series])[row.series].marks if mark.trial == trial), None
        )
        if mark is None:
            found = "is voided" if row.failed else "is a pass"
            raise ConflictError(
                f"Trial {trial} {found}, and only a late failure can be waived. See `campaign history`."
            )
        if not state.standing(item, state.judge()).is_late(series.ordinal, mark.position):
            raise ConflictError(
                f"Trial {trial} failed before the series of {quoted(item.name)} had passed, and only a late failure "
                "can be waived. Record a fix, or void the trial if it was invalid."
            )
        if mark.waived:
            raise ConflictError(f"Trial {trial} is already waived.")
        entry = Entry(book)
        writes.correct(entry, "waive", [(row.series, row.at, trial, 1)], reason)
        counts.refresh(state, [series])
        entry.seal("waive", f"Waived trial {trial}")
        return state.status()


def _rows(book: Book, first: int, last: int) -> list[Any]:
    recorded = book.next_number(tables.trials) - 1
    if last > recorded:
        raise NotFoundError(
            f"There is no trial {last}: {quoted(book.name)} has {recorded:,}. `campaign history` lists their numbers."
        )
    return lookups.trial_rows(book, first, last)


def _not_yet_voided(
    rows: list[Any], first: int, last: int, voids: list[tuple[int, int]]
) -> Iterator[tuple[int, int, int, int]]:
    """The parts of the rows from `first` to `last` that lie between earlier voids. Both lists are in order."""
    pending = voids[::-1]
    for row in rows:
        start, stop = max(row.number, first), min(row.number + row._mapping["count"], last + 1)
        while pending and pending[-1][0] < stop:
            trial, count = pending.pop()
            if trial > start:
                yield row.series, row.at, start, trial - start
            start = max(start, trial + count)
        if start < stop:
            yield row.series, row.at, start, stop - start
