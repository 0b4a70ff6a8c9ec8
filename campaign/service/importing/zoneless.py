"""Reports whose times name no zone. Jest means UTC and ctest local time, so it is asked where that matters."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from campaign.basics.messages import Setting
from campaign.basics.text import name_key, quoted
from campaign.intake.doubts import Answer, Doubt, DoubtError
from campaign.intake.spool import SpooledTrials
from campaign.rules.trials.origins import OriginCode, spans_around
from campaign.store.campaigns.stored import StoredCampaign, StoredObject
from campaign.store.imports import imported_rows
from campaign.store.trials.writing import failure_times


class _Straddling(NamedTuple):
    """A row that lies before an `event` of its object in one zone, and after it in the other."""

    file: SpooledTrials
    line: int
    item: StoredObject
    origin: OriginCode
    event: str
    utc_claims_less: bool


def doubt_zones(stored: StoredCampaign, files: Sequence[SpooledTrials], again: bool) -> None:
    if not (zoneless := [file for file in files if file.findings.if_utc]):
        return
    failures = failure_times(stored.scope)
    rows = [row for file in zoneless for row in _straddling(stored, file, failures)]
    # A row that is on record already will be left out, wherever it would have gone.
    known = _imported(stored, {row.origin for row in rows}) if rows and not again else set()
    # One answer serves every file, so it is asked once.
    if row := next((row for row in rows if (row.item.number, row.origin) not in known), None):
        raise DoubtError([_doubt(row)])


def _straddling(stored: StoredCampaign, file: SpooledTrials, failures: dict[int, list[int]]) -> Iterator[_Straddling]:
    items = [stored.objects[name_key(name)] for name in file.objects]
    timelines = [item.timeline(failures.get(item.number, [])) for item in items]
    for batch in file.batches():
        for row, (place, local) in enumerate(zip(batch.object, batch.at, strict=False)):
            utc, timeline = file.findings.if_utc.get(local, local), timelines[place]
            if timeline.series_at(local) != timeline.series_at(utc):
                event = "fix"
            elif bisect_right(timeline.failures, local) != bisect_right(timeline.failures, utc):
                event = "failure"
            else:
                continue
            # A pass claims less before the event, and a failure after it.
            utc_claims_less = (utc < local) != bool(batch.failed[row])
            yield _Straddling(file, batch.line[row], items[place], batch.origin[row], event, utc_claims_less)


def _imported(stored: StoredCampaign, origins: set[OriginCode]) -> set[tuple[int, OriginCode]]:
    places = stored.by_series()
    return {
        (places[series][0].number, origin)
        for trials in imported_rows.imported_trials(
            stored.scope, with_ids=False, series=places, spans=spans_around(origins, 4)
        )
        for series, origin in zip(trials.series, trials.origin, strict=True)
        if origin in origins
    }


def _doubt(row: _Straddling) -> Doubt:
    utc = Answer("UTC, which Jest uses", (Setting("zone", "UTC"),))
    local = Answer("This computer's time zone, which ctest uses", (Setting("zone", "local"),))
    question = (
        "The report does not state its time zone. The zone decides whether the report comes before or after a "
        f"{row.event} of {quoted(row.item.name)}. Which time zone does the report use?"
    )
    answers = (utc, local) if row.utc_claims_less else (local, utc)
    return Doubt("zone", row.file.source.name, row.line, question, answers)
