"""Following failures up: adding what is known of one, and listing those of many campaigns."""

from collections.abc import Iterable
from functools import partial

from campaign.basics import files, times
from campaign.basics.errors import InvalidInputError, NotFoundError
from campaign.basics.fields import read_fields
from campaign.basics.files import FilePath
from campaign.basics.messages import UseCase
from campaign.basics.text import has_words, quoted
from campaign.basics.values import one_of, whole
from campaign.reporting import sheets
from campaign.rules.fields.trials import FAILURE_FIELDS
from campaign.rules.records import failures as records
from campaign.rules.records.failures import FailureList, FailureState, TrackedFailure
from campaign.rules.records.history import Observation
from campaign.store.campaigns import activity
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import load_subject
from campaign.store.engine.database import Store, remembered, transaction
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, all_campaigns, all_scopes, campaign_scope, scope_named
from campaign.store.trials import attachments, failure_modes, history_queries
from campaign.store.trials.recounting import recount

_MOST_SUGGESTED = 50
_COLUMNS = (
    *("campaign", "trial", "object", "series", "when", "state", "days_open", "mode", "seen", "cause", "owner"),
    *("action", "serial", "lot", "value", "duration", "measured_in", "note"),
)
_HEADERS = {"when": "time", "action": "fix", "measured_in": "unit"}


def describe_failure(
    store: Store,
    name: str,
    trial: int,
    seen: str | None = None,
    *,
    mode: str | None = None,
    cause: str | None = None,
    owner: str | None = None,
) -> Observation:
    """Add what is known of the failed trial numbered `trial` of the campaign `name` in `store`.

    seen, cause: what was seen, and the cause so far. Both go on the certificate, after any that were given before.
    mode: a short name, under which failures of one kind are counted together. The latest one applies.
    owner: who follows it up. An empty text means nobody. It is not on the certificate.

    Nothing that is stored changes, and the same call again adds nothing.

    Raises InvalidInputError if there are no words, and NotFoundError if there is no such campaign or failure.
    """
    trial = whole(trial, "trial", least=1)
    words = read_fields(FAILURE_FIELDS, {"seen": seen, "mode": mode, "cause": cause, "owner": owner})
    if owner is not None:
        words["owner"] = words["owner"] or ""
    if not (given := {field: text for field, text in words.items() if text is not None}):
        raise InvalidInputError("The description is empty. Give what was seen, the mode, the cause or the owner.")
    with campaign_scope(store, name, write=True) as scope:
        if not attachments.is_failure(scope, trial):
            raise _no_failure(trial)
        earlier = attachments.observations_by_trial(scope).get(trial, [])
        saying = [_that_says(earlier, field, text) for field, text in given.items()]
        if all(saying):
            return next(filter(None, saying))
        entry = Entry(scope)
        attachments.add_observation(entry, trial, **words)
        entry.seal("describe", f"Described the failure of trial {trial}")
        return attachments.observations_by_trial(scope)[trial][-1]


def _that_says(earlier: list[Observation], field: str, text: str) -> Observation | None:
    """What was seen adds up. Of the others only the latest applies, so an earlier text can be given again."""
    stating = [item for item in earlier if getattr(item, field) is not None]
    return next((item for item in (stating if field == "seen" else stating[-1:]) if getattr(item, field) == text), None)


def failures(
    store: Store,
    name: str | None = None,
    output: FilePath | None = None,
    *,
    search: str | None = None,
    state: str | None = None,
    separator: str = ",",
) -> FailureList:
    """The failures of the campaign or programme `name` in `store`, or of all. Voided ones are left out.

    output, separator: also write them to this .csv or .xlsx file, as `export` would.
    search: only those that have all of these words, in any of their texts.
    state: only those in this `FailureState`, such as "open".

    Raises NotFoundError if there is no such campaign or programme, and CampaignError if the file cannot be written.
    """
    one_of(state, "state", None, *FailureState)
    with transaction(store) as connection:
        if name is None:
            scopes = all_campaigns(connection, store.actor)
        else:
            subject = load_subject(scope_named(all_scopes(connection, store.actor), name))
            scopes = [member.scope for member in subject.members]
        failing, heads = failure_modes.campaigns_with_failures(connection), activity.heads(connection)
        found, today = [], times.today()
        for scope in (scope for scope in scopes if scope.id in failing):
            found += remembered(store, ("failures", scope.uid), (today, heads[scope.id]), partial(_of_campaign, scope))
    result = records.listed(
        [item for item in found if state in (None, item.state) and has_words(searched_texts(item), search or "")]
    )
    if output is not None:
        _write(result.failures, output, separator)
    return result


def failure(store: Store, name: str, trial: int) -> TrackedFailure:
    with campaign_scope(store, name) as scope:
        if found := next((item for item in _of_campaign(scope) if item.trial == trial), None):
            return found
        if trial < 2**63 and attachments.is_failure(scope, trial):
            raise NotFoundError(
                f"The failure of trial {trial} of {quoted(name)} was voided. See ", UseCase("history"), "."
            )
    raise _no_failure(trial)


def usual_modes(store: Store) -> list[str]:
    """The modes to suggest, so that one kind of failure gets one name."""
    with transaction(store) as connection:
        counts = records.count_modes(map(records.mode_name, failure_modes.recent_modes(connection)))
    return [item.mode for item in counts[:_MOST_SUGGESTED]]


def searched_texts(item: TrackedFailure) -> list[object]:
    return [
        item.campaign,
        item.object,
        item.serial,
        item.lot,
        item.mode,
        item.seen,
        item.note,
        item.cause,
        item.owner,
        item.action,
    ]


def _of_campaign(scope: CampaignScope) -> list[TrackedFailure]:
    stored, today = load_campaign(scope), times.today()
    failing = [number for number, (_, series) in stored.by_series().items() if series.tally.reported_failures]
    return [
        records.tracked(item, scope.name, stored.terms.measured_in, stored.find(item.object).in_system, today)
        for item in history_queries.failures(stored, stored.judge(), recount(stored, failing))
    ]


def _write(found: Iterable[TrackedFailure], output: FilePath, separator: str) -> None:
    one_of(separator, "separator", ",", ";")
    header = [_HEADERS.get(column, column.replace("_", " ")) for column in _COLUMNS]
    cells = ([getattr(item, column) for column in _COLUMNS] for item in found)
    sheet = [header, *([str(cell) if isinstance(cell, FailureState) else cell for cell in row] for row in cells)]
    is_workbook = files.suffix_among(output, ".csv", ".xlsx") == ".xlsx"
    with files.replacing(output) as scratch:
        if is_workbook:
            sheets.write_xlsx(scratch, {"Failures": sheet})
        else:
            sheets.write_csv(scratch, sheet, separator)


def _no_failure(trial: int) -> NotFoundError:
    return NotFoundError(f"No failure has the trial number {trial}. For the failures, see ", UseCase("history"), ".")
