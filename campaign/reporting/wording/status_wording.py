"""Sentences about where a campaign stands, what to do next, and where new results went."""

from typing import NamedTuple

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.text import listing, shortened
from campaign.rules.records.history import Correction, SeriesHistory
from campaign.rules.records.series import UNNAMED_OBJECT
from campaign.rules.verdict.defences import DefenceTarget
from campaign.rules.verdict.judgement import Gauge, Hold, Judgement, State, Verdict
from campaign.rules.verdict.status import ObjectStatus, Status, UnitStatus
from campaign.rules.verdict.steps import Action, NextSteps, Step

_LONGEST_SEEN = 400
# What has happened, and what it needs.
_HOLDS = {
    Hold.LATE: ("failure after the required trials", "a fix or a waiver"),
    Hold.CONTRADICTED: ("too many failures after the required trials", "a fix"),
    Hold.UNCOVERED: (
        "failure that was entered after its series was fixed",
        "a new fix, or a waiver if that fix covers it",
    ),
    Hold.UNVOUCHED: (
        "failure found after the test's length",
        "a fix, or a waiver if the unit still worked at that length",
    ),
    Hold.NOT_NORMAL: ("doubt about the law of the values", "a fix or a waiver"),
    Hold.NO_SPREAD: ("values with no spread", "a fix, such as a finer gauge"),
    Hold.NOT_POSITIVE: ("value that a lognormal law rules out", "a fix, such as a finer gauge"),
}
# Programs may read the field `message`, so it keeps these shorter words.
_HOLDS_FOR_PROGRAMS = {
    Hold.LATE: "late failure",
    Hold.CONTRADICTED: "late failures that contradict the requirement",
    Hold.UNCOVERED: "failure entered behind a fix",
}


def verdict_name(value: Verdict) -> str:
    return value.replace("-", " ").capitalize()


def after_retests(judgement: Judgement) -> str:
    """What follows the word "accepted"."""
    retests = judgement.retests
    return f" after {counted(retests, 'retest')}" if retests and judgement.verdict is Verdict.ACCEPTED else ""


def verdict(status: Status) -> str:
    """Why the verdict is what it is."""
    match status.verdict:
        case Verdict.ACCEPTED:
            return "Every object has passed." if len(status.objects) > 1 else "The test is passed."
        case Verdict.REJECTED:
            return (
                f"{status.failed_series:,} series failed, "
                f"and the plan allows {counted(status.judgement.terms.retests or 0, 'retest')}. "
                "No further test can change that."
            )
        case Verdict.FAILED:
            names = listing(item.name for item in status.objects if item.state is State.FAILED)
            return f"Waiting for a fix: {names}." if status.judgement.several_objects else "Waiting for a fix."
        case Verdict.ON_HOLD:
            held = {item.name: _HOLDS[item.hold][0] for item in status.objects if item.hold}
            named = (f"{name} ({why})" if status.judgement.several_objects else why for name, why in held.items())
            return f"Waiting for a review: {listing(named)}."
    if not status.objects:
        return _nothing_tested(status.judgement)
    return f"{status.judgement.words.to_go(status.judgement)} to go."


def _nothing_tested(judgement: Judgement) -> str:
    if judgement.standings:
        return "All objects were removed. Add an object to test."
    return f"No result is recorded yet. The plan needs {judgement.words.length(judgement.rule.length(1))}."


def called(campaign: str, judgement: Judgement, object_name: str) -> str:
    """What people call an object. One that was never named goes by its campaign's name."""
    return campaign if object_name == UNNAMED_OBJECT and not judgement.several_objects else object_name


def only_named_object(status: Status) -> str | None:
    """The name of a campaign's only object, unless it was never given one."""
    names = [item.name for item in status.objects if item.name != UNNAMED_OBJECT]
    return names[0] if names and not status.judgement.several_objects else None


def way_out(hold: Hold) -> str:
    return _HOLDS[hold][1]


def headline(status: Status) -> str:
    return f"{status.name}: {verdict_name(status.verdict).upper()}{after_retests(status.judgement)}. {verdict(status)}"


def remark(status: Status) -> str | None:
    return status.judgement.words.remark_on_progress(status.judgement)


def object_state(item: ObjectStatus) -> str:
    return "on hold" if item.on_hold else item.state.value


def arrangement(item: ObjectStatus) -> str:
    parts = [
        f"{item.need} of {item.copies} needed" if item.copies > 1 else "",
        f"in use {formats.percent(item.usage)}" if item.usage < 1 else "",
    ]
    return ", ".join(filter(None, parts))


def series_state(item: SeriesHistory) -> str:
    return "cut short" if item.fix and item.state is State.OPEN else item.state.value


def done_of(gauge: Gauge) -> str:
    return gauge.summary or f"{gauge.done} of {gauge.required} {gauge.unit}".strip()


def left(gauge: Gauge) -> str:
    return f"{gauge.remaining} {gauge.unit}".strip()


def progress(name: str, state: State, hold: Hold | None, gauge: Gauge, *, for_programs: bool = False) -> str:
    if state is State.FAILED:
        again = "starts from zero" if gauge.summary else f"needs {left(gauge)}"
        return f"{name}: series failed. Stop, find the cause and record a fix; the next series {again}."
    if hold:
        cause = (for_programs and _HOLDS_FOR_PROGRAMS.get(hold)) or _HOLDS[hold][0]
        return f"{name}: {cause}, so the campaign is on hold. Stop, and record {_HOLDS[hold][1]}."
    return f"{name}: {done_of(gauge)}, " + (
        "passed" if state is State.PASSED else f"{left(gauge) if gauge.summary else gauge.remaining} to go"
    )


def fix_recorded(series: int, summary: str) -> str:
    return f"The fix is recorded, and series {series} begins. {summary}."


def step(item: Step) -> str:
    if item.action is Action.FIX:
        return f"find the cause and record a fix, then {item.instruction}"
    if item.hold:
        rest = f"; then {item.instruction}" if item.work else ""
        return f"review the {_HOLDS[item.hold][0]}, and record {_HOLDS[item.hold][1]}{rest}"
    return item.instruction or ""


def order(item: Step) -> str:
    """A step as a sentence, where its object needs no name."""
    text = step(item)
    return f"{text[:1].upper()}{text[1:]}."


def defence_target(item: DefenceTarget) -> str:
    if not item.reachable:
        return f"a run of {item.required:,}, which cannot be reached: after a failure, only the planned trials count"
    rest = "done" if not item.remaining else f"{item.remaining:,} to go" + (" after a fix" if item.needs_fix else "")
    return f"a run of {item.required:,}, {rest}"


def odds(steps: NextSteps) -> str:
    if steps.verdict is Verdict.REJECTED:
        return "The campaign is rejected, and no test can change that. A new design needs a new campaign."
    if steps.verdict is Verdict.ACCEPTED:
        return "Nothing is left to run. The campaign is accepted and can be certified."
    if not steps.judgement.active:
        return _nothing_tested(steps.judgement)
    if not any(item.work for item in steps.steps):
        return "No trials remain, unless a fix opens a new series."
    words, parts = steps.judgement.words, []
    if steps.total_trials is not None and words.has_fixed_end and not steps.judgement.terms.timed:
        parts.append(f"{counted(steps.total_trials, 'trial')} in all.")
    if steps.pass_probability is not None:
        whose = "each object's" if len(steps.judgement.active) > 1 else "the true"
        assumed, chance = words.level(steps.assumed), formats.chance(steps.pass_probability)
        parts.append(f"If {whose} {words.quantity} is {assumed}, the chance of passing is {chance}.")
    if steps.expected_trials is not None and not steps.judgement.terms.timed:
        parts.append(f"{words.until}, expect {formats.figure(steps.expected_trials, 3)} trials.")
    return " ".join(filter(None, [*parts, words.remark_on_steps(steps.judgement)]))


def outlook(steps: NextSteps) -> str | None:
    """What finishing will show, for a record that holds a failure."""
    if steps.best_overall_bound is None or not any(item.work for item in steps.steps):
        return None
    bound = steps.judgement.words.bound(steps.best_overall_bound)
    # While the plain count of a series with a failure is the cap, more passes do raise it.
    going_on = (item.tally.late for item in steps.judgement.active if item.state is not State.FAILED)
    final = "" if any(going_on) else " Further trials will not raise it."
    return f"If all of that passes, the whole record will show at least {bound}.{final}"


def correction(item: Correction) -> str:
    if item.kind == "waive" and item.first_trial is None:
        return "Doubt about the law of the values waived"
    if item.first_trial is None:
        return "Removed from the system" if item.kind == "remove" else "Put back in the system"
    trials = formats.numbered_trials(item.first_trial, item.last_trial or item.first_trial)
    voided = "undone" if item.undone else "voided, with the running time kept" if item.time_kept else "voided"
    done = "waived" if item.kind == "waive" else voided
    seen = f". Recorded as: {shortened(item.seen, _LONGEST_SEEN)}" if item.seen else ""
    if item.trials == 1:
        return f"{'Failure' if item.failures else 'Pass'} {done} ({trials}){seen}"
    return f"{outcomes(item.trials - item.failures, item.failures)} {done} ({trials}){seen}"


def unit_state(item: UnitStatus) -> str:
    if item.failed:
        return "running after a failure" if item.running else "failed"
    return "running" if item.running else "taken off"


def assumptions(status: Status) -> list[str]:
    found = status.judgement.words.assumptions([item.record.arrangement for item in status.judgement.active])
    if status.mttf_lower_bound is not None:
        found.append("Threats come one at a time at the stated rates, and each trial of a defence is one such threat.")
    return found


class Placement(NamedTuple):
    """What the rules of order did with one request. It reaches a closed series by its date or by naming it."""

    passes: int
    failures: int
    series: int
    current_series: int
    dated_before_fix: bool
    moved_behind_failure: bool
    repeats: int


def outcomes(passes: int, failures: int) -> str:
    parts = [counted(passes, "pass", "passes") if passes else "", counted(failures, "failure") if failures else ""]
    return " and ".join(filter(None, parts))


def undone(first: int, last: int, failures: int, repeated: bool) -> str:
    if repeated:
        return f"Your last entry, {formats.numbered_trials(first, last)}, was already voided. Nothing has changed."
    told = " The certificate will say that a failure was undone." if failures else ""
    return f"Undid {formats.numbered_trials(first, last)}. The entry stays in the record, and no longer counts.{told}"


def notes(placed: Placement, remark_of_rule: str | None) -> list[str]:
    found = []
    if placed.passes and placed.failures:
        found.append("The order within the batch is not known, so its failures count as coming first.")
    if placed.series != placed.current_series:
        why = (
            "The result is dated before a fix"
            if placed.dated_before_fix
            else "A fix has closed the series that you were testing"
        )
        found.append(f"{why}, so it belongs to series {placed.series} and not to the current series.")
        if placed.failures:
            found.append("That fix was recorded before this failure was known, so it may not remove its cause.")
    if placed.moved_behind_failure:
        found.append("The pass is stored with its date, but it counts as coming after the failure on record.")
    if placed.repeats:
        found.append(f"Stored but not counted, because this unit was already counted: {outcomes(placed.repeats, 0)}.")
    if remark_of_rule and placed.series == placed.current_series:
        found.append(remark_of_rule)
    return found
