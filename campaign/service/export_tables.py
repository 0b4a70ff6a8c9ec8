"""A campaign or a programme as tables for people."""

from collections.abc import Mapping
from decimal import Decimal

from campaign.basics.times import moment
from campaign.reporting import programme_wording, wording
from campaign.reporting.sheets import Sheet
from campaign.rules.history import how_it_showed
from campaign.rules.judgement import Judgement
from campaign.service.dossiers import subject_of
from campaign.store import corrections, history_queries, observations, trial_ids
from campaign.store.loading import load_campaign
from campaign.store.programmes import StoredSubject
from campaign.store.recounting import recount
from campaign.store.stored import StoredCampaign

_TRIAL_COLUMNS = (
    *("trial", "object", "series", "time", "outcome", "count", "voided", "serial", "operator", "duration", "note"),
    *("mode", "cause", "fix", "correction", "id", "value"),
)


def of_campaign(stored: StoredCampaign, *, with_values: bool = False) -> dict[str, Sheet]:
    judgement = stored.judge()
    return {
        "Trials": _trials(stored, judgement, with_values or bool(stored.terms.limits)),
        "Series": _series(stored, judgement),
        "Corrections": _corrections(stored),
    }


def of_programme(stored: StoredSubject) -> dict[str, Sheet]:
    own = {member.id: of_campaign(load_campaign(member.scope), with_values=True) for member in stored.members}
    titles = next(iter(own.values()))
    stacked = {title: _stacked({label: tables[title] for label, tables in own.items()}) for title in titles}
    return {"Requirements": _matrix(stored), **stacked}


def _stacked(tables: Mapping[str, Sheet]) -> Sheet:
    for place, (label, table) in enumerate(tables.items()):
        rows = iter(table)
        header = next(rows)
        if place == 0:
            yield ["requirement", *header]
        yield from ([label, *row] for row in rows)


def _matrix(stored: StoredSubject) -> Sheet:
    yield ["id", "description", "target", "plan", "progress", "overall bound", "verdict", "qualifications"]
    for item in subject_of(stored).whole.requirements:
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
        ]


def _trials(stored: StoredCampaign, judgement: Judgement, with_values: bool) -> Sheet:
    """Each object's trials in order, with a row for each fix. `import` reads this layout."""
    width = len(_TRIAL_COLUMNS) - (not with_values)
    yield _TRIAL_COLUMNS[:width]
    failures = {item.trial: item for item in history_queries.failures(stored, judgement, recount(stored))}
    fixes, voided_in = history_queries.closing_fixes(stored), history_queries.void_counter(stored)
    reasons, observed = corrections.reasons(stored.scope), observations.by_trial(stored.scope)
    own_id = trial_ids.own_id(stored.scope, "")
    for item in stored.objects.values():
        for series in item.series:
            # Plain tuples, since a million rows are too many to reach by name.
            for row in history_queries.rows_in_order(stored.scope, series.number):
                trial, count, _, failed, at, value, serial, operator, note, duration, given_id = row
                voided, outcome, mode, cause = voided_in(trial, count), "pass", None, None
                if failed:
                    outcome, failure = "fail", failures.get(trial)
                    mode = how_it_showed(failure.mode if failure else None, observed.get(trial, ()))
                    cause = failure.cause if failure else None
                yield (
                    *(trial, item.name, series.ordinal, moment(at)),
                    *(f"voided {outcome}" if voided == count else outcome, count - voided, voided),
                    *(serial, operator, duration, note, mode, cause, None, reasons.get(trial)),
                    *(given_id or f"{own_id}{trial}", value and Decimal(value)),
                )[:width]
            if fix := fixes.get(series.number):
                cells = {"object": item.name, "series": series.ordinal, "time": fix.at, "cause": fix.cause}
                yield list(map({**cells, "fix": fix.action}.get, _TRIAL_COLUMNS[:width]))


def _series(stored: StoredCampaign, judgement: Judgement) -> Sheet:
    yield ["object", "series", "state", "required", "trials", "failures", "run", "closed by the fix"]
    for item in history_queries.series_history(stored, judgement):
        sizes = [item.required, item.trials, item.failures, item.run]
        yield [item.object, item.series, wording.series_state(item), *sizes, item.fix and item.fix.action]


def _corrections(stored: StoredCampaign) -> Sheet:
    yield ["time", "object", "correction", "reason", "by"]
    for item in history_queries.corrections(stored):
        yield [item.at, item.object, wording.correction(item), item.reason, item.by]
