"""The sentence of each qualification, which readers know as a reservation."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from campaign.basics import formats, times
from campaign.basics.formats import counted
from campaign.basics.text import listing, quoted
from campaign.rules.certificates.qualifications import Finding, Qualification, QualificationKind

_MOST_NAMES, _MOST_IDS = 3, 8


class QualificationWording(NamedTuple):
    """How one kind is shown.

    sentence: takes the parameters of its finding.
    in_brief: what a long programme says of it, before "in" and the requirements that have it.
    section: the part of a document that has its details.
    """

    sentence: Callable[..., str]
    in_brief: str = ""
    section: str = "Conduct of the tests"


class Reservation(NamedTuple):
    """A qualification on a page, with the title of the section that gives its details."""

    text: str
    section: str | None = None


def with_sections(qualifications: Iterable[Qualification]) -> list[Reservation]:
    return [Reservation(item.text, WORDINGS[item.kind].section) for item in qualifications]


def worded(findings: Iterable[Finding]) -> tuple[Qualification, ...]:
    return tuple(Qualification(kind, WORDINGS[kind].sentence(**parameters)) for kind, parameters in findings)


def _names(names: Sequence[str]) -> str:
    return listing(map(quoted, dict.fromkeys(names)), _MOST_NAMES)


def _of(objects: Sequence[str]) -> str:
    """Empty for a campaign's only object."""
    return f" of {_names(objects)}" if objects else ""


def _retest(
    series: int, objects: Sequence[str], failures: int, values: int, causes: Sequence[str], fixes: Sequence[str]
) -> str:
    held = listing(counted(number, noun) for number, noun in ((values, "value"), (failures, "failure")) if number)
    had = f"{counted(series, 'earlier series', 'earlier series')}{_of(objects) or ' of trials'} had {held}."
    cause = f"Cause: {_names(causes)}." if causes else "The record gives no cause." if fixes and failures else None
    return " ".join(filter(None, [had, cause, f"Fix: {_names(fixes)}." if fixes else None]))


def _waiver(failures: int) -> str:
    return f"{counted(failures, 'failure was', 'failures were')} waived: accepted with a reason, as needing no new fix."


def _voided_failure(failures: int, objects: Sequence[str], time_kept: int, undone: int) -> str:
    left_out = f"The result leaves out {counted(failures, 'failure')}{_of(objects)}"
    if undone == failures:
        return f"{left_out}, which the tester entered and then undid at once as a mistake."
    by_tester = f" The tester undid {undone:,} of them at once as a mistake." if undone else ""
    kept = f" The running time of {time_kept:,} of them still counts." if time_kept else ""
    kept = " The running time still counts." if time_kept == failures else kept
    return f"{left_out}, voided as invalid.{by_tester}{kept}"


def _removal(removed: Sequence[str]) -> str:
    return f"The result does not cover {_names(removed)}: tested, then removed from the system."


def _backdated(trials: int) -> str:
    return f"{counted(trials, 'result was', 'results were')} entered after a failure or a fix, and dated before it."


def _trials_before_plan(trials: int, undated_failures: int, declared_at: datetime) -> str:
    day = times.localised(declared_at).date()
    dated = f"{counted(trials, 'trial is', 'trials are')} dated before the requirement was declared, on {day}."
    undated = (
        f"The plan allows failures, and {undated_failures:,} came from a file with no dates. The record cannot show "
        "that the plan was chosen before the results were known."
    )
    return " ".join(text for text, count in ((dated, trials), (undated, undated_failures)) if count)


def _repeated_units(units: int, serial: str, trials: int) -> str:
    were = counted(units, "unit was", "units were")
    return f"{were} tested more than once in a series that counts; {quoted(serial)} had {trials:,} trials."


def _earlier_campaign(campaigns: Sequence[str], objects: Sequence[str], failures: int, samples: int) -> str:
    results = [
        counted(failures, "failure") if failures else "",
        counted(samples, "unaccepted set of values", "unaccepted sets of values") if samples else "",
    ]
    had = f"{listing(filter(None, results))}{_of(objects)}"
    return f"Earlier tests of the same product ({_names(campaigns)}) had {had}. The figures here do not include them."


def _interrupted(attempts: int) -> str:
    were = counted(attempts, "attempt was", "attempts were")
    return f"{were} stopped before the outcome was known, and no trial was counted for that."


def _not_normal(law: str) -> str:
    return f"The values do not look {law}, and that doubt was waived. The bound holds only under a {law} law."


def _lots_differ(p_value: float) -> str:
    return (
        f"The lots' means differ (p = {formats.figure(p_value, 2)}). The bound takes all values as one population, so "
        "a single lot, or a later one, may be worse."
    )


def _voided_value(values: int) -> str:
    return f"{counted(values, 'value was', 'values were')} voided, and left out of the sample."


def _later_values(values: int) -> str:
    return (
        f"The verdict rests on the planned sample alone. With the later values, {values:,} in all, the series would "
        "not meet the requirement."
    )


def _failed_after_test(failures: int) -> str:
    return f"The bounds leave out {counted(failures, 'failure')} that came after the planned length of the test."


def _time(time: Decimal, measured_in: str) -> str:
    return formats.with_unit(formats.figure(float(time), 6), measured_in)


def _one_unit(objects: Sequence[str], unit: str, share: Decimal, time: Decimal, measured_in: str) -> str:
    which = f"{unit}, at {_time(time, measured_in)}"
    return f"One unit{_of(objects)} ({which}) gives {formats.chance(float(share))} of the evidence."


def _short_of_mission(objects: Sequence[str], time: Decimal, mission: Decimal, measured_in: str) -> str:
    return (
        f"No unit{_of(objects)} ran for a whole mission, which is {_time(mission, measured_in)} on test. The "
        f"longest ran for {_time(time, measured_in)}, so the rest is calculated from the law of life."
    )


def _reused_units(objects: Sequence[str], carried: Sequence[str], used: Sequence[str]) -> str:
    units = f"Units{_of(objects)}"
    again = f"{units} also ran in an earlier series ({_names(carried)}), and their times here may include that."
    old = f"{units} had run before the test ({_names(used)}). With a shape below 1, new units fail more often."
    return " ".join(text for text, serials in ((again, carried), (old, used)) if serials)


def _doubtful_times(
    objects: Sequence[str],
    went_back: Sequence[str],
    beyond_meter: Sequence[str],
    unnamed: Sequence[str],
    alike: Sequence[str],
) -> str:
    signs = [
        (went_back, f"An entry gives less time than an earlier entry: {_names(went_back)}."),
        (beyond_meter, f"Durations give more time than the meter has shown: {_names(beyond_meter)}."),
        (unnamed, f"Entries with no serial may repeat other units: {listing(unnamed, _MOST_NAMES)}."),
        (alike, f"These serials may name the same unit: {_names(alike)}."),
    ]
    return " ".join([f"The times on test{_of(objects)} may be too high.", *(text for units, text in signs if units)])


def unread_parts(columns: Sequence[str], sheets: Sequence[str]) -> str:
    """
    >>> unread_parts(["Rig", "Lot", "Rig"], ["Notes"])
    "the columns 'Rig' and 'Lot' or the sheet 'Notes'"
    """
    named = {"column": list(dict.fromkeys(columns)), "sheet": list(dict.fromkeys(sheets))}
    parts = (
        f"the {noun}{'s' * (len(own) > 1)} {listing(map(quoted, own), _MOST_IDS)}" for noun, own in named.items() if own
    )
    return " or ".join(parts)


def _unread_columns(columns: Sequence[str], sheets: Sequence[str], files: Sequence[str]) -> str:
    return (
        f"The import of {_names(files)} did not read {unread_parts(columns, sheets)}. Nobody has confirmed that the "
        "result does not depend on what is there."
    )


def possible_failures(count: int) -> str:
    return "1 result that is or may be a failure" if count == 1 else f"{count:,} results that are or may be failures"


def _failure_left_out(failures: int, files: Sequence[str]) -> str:
    return f"The import of {_names(files)} left out at least {possible_failures(failures)}. No bound allows for that."


def _amended_plan(changes: Sequence[str], approved_again: bool, approved_now: bool) -> str:
    if approved_now:
        sequel = "It was approved again only after testing had begun."
    else:
        sequel = "Its present form is not approved." if approved_again else "It was not approved again."
    return f"After the plan was approved, {listing(changes)}. {sequel}"


def _earlier_revision(fixed_in: str, revision: str, ids: Sequence[str]) -> str:
    return (
        f"A fix in {fixed_in} brought in the revision {quoted(revision)}. Trials from before that fix still count for "
        f"{listing(ids, _MOST_IDS)}."
    )


def _left_out(programme: str, ids: Sequence[str]) -> str:
    return (
        f"This programme takes requirements from {quoted(programme)}, but leaves out {listing(ids, _MOST_IDS)}, which "
        "failed there. No later test has been accepted."
    )


_TRIALS = "The record"
_CORRECTIONS = "Voids, waivers and removals"
WORDINGS: dict[str, QualificationWording] = {
    QualificationKind.RETEST: QualificationWording(
        _retest, "The test was started again, as the table explains,", "Failures and fixes"
    ),
    QualificationKind.WAIVER: QualificationWording(_waiver, "A failure was waived", _CORRECTIONS),
    QualificationKind.VOIDED_FAILURE: QualificationWording(
        _voided_failure, "A failure was voided or undone", _CORRECTIONS
    ),
    QualificationKind.REMOVAL: QualificationWording(_removal, "A tested object was removed", _CORRECTIONS),
    QualificationKind.BACKDATED: QualificationWording(
        _backdated, "Results were entered after a failure or a fix, and dated before it,"
    ),
    QualificationKind.TRIALS_BEFORE_PLAN: QualificationWording(
        _trials_before_plan, "Results may be older than the requirement"
    ),
    QualificationKind.REPEATED_UNITS: QualificationWording(_repeated_units, "Units were tested more than once"),
    QualificationKind.EARLIER_CAMPAIGN: QualificationWording(
        _earlier_campaign, "Failures from earlier tests of the same product are not counted"
    ),
    QualificationKind.INTERRUPTED: QualificationWording(
        _interrupted, "An attempt was stopped before its outcome was known"
    ),
    QualificationKind.NOT_NORMAL: QualificationWording(
        _not_normal, "The values do not fit their law", "Measured values"
    ),
    QualificationKind.VOIDED_VALUE: QualificationWording(_voided_value, "A value was voided", _CORRECTIONS),
    QualificationKind.LATER_VALUES: QualificationWording(
        _later_values, "With the later values, the requirement would not be met", _TRIALS
    ),
    QualificationKind.LOTS_DIFFER: QualificationWording(_lots_differ, "The lots' means differ", "Measured values"),
    QualificationKind.FAILED_AFTER_TEST: QualificationWording(
        _failed_after_test, "A unit failed after the length of its test", "Failures and fixes"
    ),
    QualificationKind.ONE_UNIT: QualificationWording(_one_unit, "One unit gives most of the evidence", "Time on test"),
    QualificationKind.SHORT_OF_MISSION: QualificationWording(
        _short_of_mission, "No unit ran for a whole mission", "Time on test"
    ),
    QualificationKind.REUSED_UNITS: QualificationWording(_reused_units, "Units had run before", _TRIALS),
    QualificationKind.DOUBTFUL_TIMES: QualificationWording(
        _doubtful_times, "The times on test may be too high", _TRIALS
    ),
    QualificationKind.UNREAD_COLUMNS: QualificationWording(_unread_columns, "An import left columns unread", _TRIALS),
    QualificationKind.FAILURE_LEFT_OUT: QualificationWording(
        _failure_left_out, "An import left out a possible failure", _TRIALS
    ),
    QualificationKind.AMENDED_PLAN: QualificationWording(_amended_plan, "The plan was changed after its approval"),
    # These two are a programme's own, and are always given in full.
    QualificationKind.EARLIER_REVISION: QualificationWording(_earlier_revision),
    QualificationKind.LEFT_OUT: QualificationWording(_left_out),
}
