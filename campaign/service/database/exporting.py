"""Exports for people, and the lossless one that `restore` reads."""

import json
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from operator import itemgetter
from pathlib import Path

from campaign.basics import files
from campaign.basics.files import FilePath
from campaign.basics.progress import OnProgress, counting
from campaign.basics.times import moment, optional_day
from campaign.basics.values import one_of
from campaign.reporting import sheets
from campaign.reporting.sheets import Sheet
from campaign.reporting.wording import programme_wording, status_wording
from campaign.rules.records.history import how_it_showed
from campaign.rules.verdict.judgement import Judgement
from campaign.service.documents.dossiers import subject_of
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import StoredSubject, open_subject
from campaign.store.campaigns.stored import StoredCampaign, StoredSeries
from campaign.store.engine.database import Store
from campaign.store.ledger import chain, transfer
from campaign.store.scope import CampaignScope
from campaign.store.trials import attachments, corrections, history_queries, trial_ids, trial_rows
from campaign.store.trials.recounting import recount

FORMAT = "campaign-export"
VERSION = 5
_TRIAL_COLUMNS = (
    *("trial", "object", "series", "time", "outcome", "count", "voided", "serial", "operator", "duration", "note"),
    *("mode", "cause", "fix", "correction", "id", "value", "meter", "lot"),
)


def export(
    store: Store, name: str, output: FilePath, *, separator: str = ",", on_progress: OnProgress | None = None
) -> None:
    """Write the campaign or programme `name` in `store` to the file `output`.

    A .csv or .xlsx file is for people. A .json file loses nothing, and `restore` reads it.

    separator: for a .csv file, "," or ";". With ";" numbers have a decimal comma, as such an Excel expects.
    on_progress: is told the stage, "Writing", and how many more rows are done.

    Raises InvalidInputError for any other ending, and CampaignError if the file cannot be written.
    """
    one_of(separator, "separator", ",", ";")
    suffix = files.suffix_among(output, ".csv", ".xlsx", ".json")
    with open_subject(store, name) as stored, files.replacing(output) as scratch:
        if suffix == ".json":
            _write_json(stored.scope, stored.children, scratch, on_progress)
            return
        tables = of_programme(stored) if stored.children else of_campaign(load_campaign(stored.scope))
        tables["Trials"] = counting(tables["Trials"], on_progress, "Writing")
        if suffix == ".csv":
            sheets.write_csv(scratch, tables["Trials"], separator)
        else:
            sheets.write_xlsx(scratch, tables)


def _write_json(
    scope: CampaignScope, members: Sequence[CampaignScope], path: Path, on_progress: OnProgress | None
) -> None:
    """A programme's members come first, and each of their writes says whose it is."""
    head: dict[str, object] = {"format": FORMAT, "version": VERSION, "uid": scope.uid, "name": scope.name}
    if members:
        head["members"] = {member.uid: member.name for member in members}
    writes = (
        transfer.as_value(part) | ({} if owner is scope else {"member": owner.uid})
        for owner in (*members, scope)
        for part in counting(chain.replay(owner), on_progress, "Writing", chain.size_of)
    )
    with path.open("w", encoding="utf-8") as file:
        file.write(json.dumps(head, ensure_ascii=False)[:-1] + ', "writes": [')
        for index, write in enumerate(writes):
            file.write((",\n" if index else "\n") + json.dumps(write, ensure_ascii=False))
        file.write("\n]}\n")


def of_campaign(stored: StoredCampaign, *, columns: Sequence[str] = ()) -> dict[str, Sheet]:
    judgement = stored.judge()
    return {
        "Trials": _trials(stored, judgement, columns or _columns_needed([stored])),
        "Series": _series(stored, judgement),
        "Corrections": _corrections(stored),
    }


def of_programme(stored: StoredSubject) -> dict[str, Sheet]:
    loaded = {member.id: load_campaign(member.scope) for member in stored.members}
    columns = _columns_needed(loaded.values(), with_value=True)
    own = {label: of_campaign(campaign, columns=columns) for label, campaign in loaded.items()}
    titles = next(iter(own.values()))
    stacked = {title: _stacked({label: tables[title] for label, tables in own.items()}) for title in titles}
    return {"Requirements": _matrix(stored), **stacked}


def _columns_needed(campaigns: Collection[StoredCampaign], *, with_value: bool = False) -> list[str]:
    """The last columns of trials are given only where they are needed."""
    with_meter = any(map(trial_rows.has_readings, campaigns))
    needed = {
        "value": with_value or with_meter or any(stored.terms.limits for stored in campaigns),
        "meter": with_meter,
        "lot": any(stored.terms.lots or trial_rows.has_lots(stored) for stored in campaigns),
    }
    return [name for name in _TRIAL_COLUMNS if needed.get(name, True)]


def _stacked(tables: Mapping[str, Sheet]) -> Sheet:
    for place, (label, table) in enumerate(tables.items()):
        rows = iter(table)
        header = next(rows)
        if place == 0:
            yield ["requirement", *header]
        yield from ([label, *row] for row in rows)


def _matrix(stored: StoredSubject) -> Sheet:
    requirements = subject_of(stored).whole.requirements
    others = list(dict.fromkeys(header for item in requirements for header in item.details))
    yield ["id", "description", "target", "plan", "progress", "overall bound", "verdict", "qualifications", *others]
    for item in requirements:
        row = programme_wording.matrix_row(item)
        yield [
            item.id,
            item.description,
            row.target,
            row.plan,
            row.progress,
            row.bound,
            row.verdict,
            row.qualifications,
            *map(item.details.get, others),
        ]


def _trials(stored: StoredCampaign, judgement: Judgement, columns: Sequence[str]) -> Sheet:
    """Each object's trials in order, with a row for each fix. `import` reads this layout."""
    yield columns
    chosen = itemgetter(*map(_TRIAL_COLUMNS.index, columns))
    failures = {item.trial: item for item in history_queries.failures(stored, judgement, recount(stored))}
    fixes, voided_in = history_queries.closing_fixes(stored), history_queries.void_counter(stored)
    reasons, observed = corrections.reasons(stored.scope), attachments.observations_by_trial(stored.scope)
    own_id = trial_ids.own_id(stored.scope, "")
    for item in stored.objects.values():
        for series in item.series:
            rises = _durations_of_readings(stored, series) if "meter" in columns else {}
            # Plain tuples, since a million rows are too many to reach by name.
            for row in history_queries.rows_in_order(stored.scope, series.number):
                trial, count, _, failed, at, day, value, _, *details = row
                serial, operator, note, duration, given_id, reading, lot = details
                voided, outcome, mode, cause = voided_in(trial, count), "pass", None, None
                if failed:
                    outcome, failure = "fail", failures.get(trial)
                    mode = how_it_showed(failure.mode if failure else None, observed.get(trial, ()))
                    cause = failure.cause if failure else None
                yield chosen(
                    (
                        *(trial, item.name, series.ordinal, optional_day(day) or moment(at)),
                        *(f"voided {outcome}" if voided == count else outcome, count - voided, voided),
                        *(serial, operator, rises.get(trial, duration), note, mode, cause, None, reasons.get(trial)),
                        *(given_id or f"{own_id}{trial}", value and Decimal(value), reading, lot),
                    )
                )
            if fix := fixes.get(series.number):
                cells = {"object": item.name, "series": series.ordinal, "time": fix.when, "cause": fix.cause}
                yield list(map({**cells, "fix": fix.action}.get, columns))


def _durations_of_readings(stored: StoredCampaign, series: StoredSeries) -> dict[int, float]:
    """The duration that each reading stands for, by its trial."""
    rows = (row for unit in trial_rows.units_of(stored, series) for row in unit.rows)
    return {row.first: float(row.duration or 0) for row in rows if row.reading is not None}


def _series(stored: StoredCampaign, judgement: Judgement) -> Sheet:
    yield ["object", "series", "state", "required", "trials", "failures", "run", "closed by the fix"]
    for item in history_queries.series_history(stored, judgement):
        sizes = [item.required, item.trials, item.failures, item.run]
        yield [item.object, item.series, status_wording.series_state(item), *sizes, item.fix and item.fix.action]


def _corrections(stored: StoredCampaign) -> Sheet:
    yield ["time", "object", "correction", "reason", "by"]
    for item in history_queries.corrections(stored):
        yield [item.at, item.object, status_wording.correction(item), item.reason, item.by]
