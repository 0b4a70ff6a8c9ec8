"""Telling the rows that a campaign already has from new ones.

A row with an id is known by that id. Any other is known by its fingerprint: object, time as written, outcome, serial,
operator and duration. Fingerprints are counted, so five identical rows match five stored trials and no more.
"""

from array import array
from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import Any

from campaign.basics import times
from campaign.basics.text import quoted
from campaign.intake.results import Columns, Results
from campaign.store import lookups
from campaign.store.state import CampaignState, StoredObject

_FINGERPRINTED = ("origin", "failed", "serial", "operator", "duration", "note")


def _fingerprints(owners: Iterable[int], columns: dict[str, Any]) -> Iterator[int]:
    fields = (columns.get(name) or repeat(None) for name in _FINGERPRINTED)
    for owner, origin, failed, serial, operator, duration, note in zip(owners, *fields, strict=False):
        # Notes get edited, so they tell rows apart only for a failure that has no time of day to go by.
        vague = failed and origin is not None and (origin < 0 or origin % times.DAY == 0)
        # As text, because Python gives some small numbers the same hash.
        yield hash(f"{owner} {origin} {failed} {serial!r} {operator!r} {duration} {note if vague else None!r}")


class Known:
    """The campaign's imported trials, kept up to date from one file of an import to the next."""

    def __init__(self, state: CampaignState, every_file_has_ids: bool) -> None:
        self._state, self._ids_fall_back = state, every_file_has_ids
        self._stock: dict[int, int] = {}
        self._owed = array("q"), array("q")
        self._ids_in_file: dict[int, int] = {}
        owners = {number: item.number for number, (item, _) in state.by_series().items()}
        for columns in lookups.imported_rows(state.book, _FINGERPRINTED, with_ids=not every_file_has_ids):
            self._restock(_fingerprints(map(owners.__getitem__, columns["series"]), columns), columns["count"])

    def __bool__(self) -> bool:
        return bool(self._stock)

    def counts_new(self, results: Results, columns: Columns, items: list[StoredObject], remember: bool) -> list[int]:
        """How many of each row's trials are new. With `remember`, the files that follow will match them."""
        ids = columns.get("external_id")
        stored = self._stored_ids(ids) if ids else {}
        owners = [items[place].number for place in columns["object"]]
        stock, (keys, sizes) = self._stock, self._owed
        found = []
        for index, (key, count) in enumerate(zip(_fingerprints(owners, columns), columns["count"], strict=True)):
            identified = bool(ids and ids[index] and count)
            if identified and self._id_is_known(results, columns, index, owners[index], stored):
                found.append(0)
                continue
            matched = 0
            if key in stock and (not identified or (self._ids_fall_back and columns["origin"][index] > 0)):
                matched = min(count, stock[key])
                stock[key] -= matched
            if remember:
                keys.append(key)
                sizes.append(matched if identified and self._ids_fall_back else count)
            found.append(count - matched)
        return found

    def next_file(self) -> None:
        self._restock(*self._owed)
        self._owed, self._ids_in_file = (array("q"), array("q")), {}

    def _restock(self, keys: Iterable[int], counts: Iterable[int]) -> None:
        stock = self._stock
        for key, count in zip(keys, counts, strict=True):
            stock[key] = stock.get(key, 0) + count

    def _stored_ids(self, ids: list[str | None]) -> dict[tuple[int, str], tuple[int, int | None]]:
        places = self._state.by_series()
        rows = lookups.trials_with_ids(self._state.book, list(set(filter(None, ids))))
        return {(places[series][0].number, given): (failed, origin) for given, series, failed, origin in rows}

    def _id_is_known(
        self, results: Results, columns: Columns, index: int, owner: int, stored: dict[tuple[int, str], Any]
    ) -> bool:
        given, failed, origin = (columns[name][index] for name in ("external_id", "failed", "origin"))
        earlier, key = stored.get((owner, given)), hash(f"{owner} {given}")
        if earlier is None:
            if key not in self._ids_in_file:
                # One small number for each id keeps a million of them within bounds.
                self._ids_in_file[key] = max(origin, 0) * 2 + 1 if failed else 0
                return False
            earlier = self._ids_in_file[key] % 2, self._ids_in_file[key] // 2
        if earlier[0] != failed:
            problem = f"is already known as a {'failure' if earlier[0] else 'pass'}, which conflicts with this row"
        elif failed and origin > 0 and (earlier[1] or 0) > 0 and earlier[1] != origin:
            problem = "is already known as a failure at another time, which conflicts with this row"
        else:
            return True
        raise results.source.error(
            f"The id {quoted(given)} {problem}. Correct the file, or give --column id= to ignore the ids.",
            columns["line"][index],
        )
