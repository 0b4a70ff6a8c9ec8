"""The bounds in words. A clean record has one bound; after a failure there are two, and each says what it rests on."""

from typing import NamedTuple

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.text import listing, quoted
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.judging import contradicted_objects
from campaign.rules.verdict.status import Status


class Figure(NamedTuple):
    label: str
    value: str
    remark: str


def two_bounds(status: Status) -> bool:
    return status.bounds.overall != status.bounds.current


def _current(status: Status) -> str:
    return status.judgement.words.bound(status.bounds.current)


def _overall(status: Status) -> str:
    return status.judgement.words.bound(status.bounds.overall)


def _target(status: Status) -> str:
    return f"{status.judgement.words.quantity_with_article} of {status.judgement.words.target()}"


def claim(status: Status) -> str:
    """What an accepted campaign has shown."""
    if names := contradicted_objects(status.judgement):
        return (
            f"The required trials met the plan for {_target(status)}, but late failures of "
            f"{listing(map(quoted, names), 3)} were too frequent for that level. "
            "It is shown only if their cause is gone."
        )
    if status.bounds.overall >= float(status.judgement.terms.target):
        return f"The tests met the requirement: {status.judgement.words.requirement()}."
    return (
        f"The final series met the plan for {_target(status)}. That level is shown "
        f"only if the earlier series no longer apply to the system. The whole record shows at least "
        f"{_overall(status)}, with {formats.percent(status.confidence)} confidence."
    )


def figures(status: Status) -> list[Figure]:
    """The headline figures. A bound is none of them until there is something to bound."""
    found = [
        Figure(
            f"Required {status.judgement.words.quantity}",
            status.judgement.words.target(),
            f"at {formats.percent(status.risk)} agreed risk",
        )
    ]
    confidence = f"{formats.percent(status.confidence)} confidence"
    if status.bounds.overall and two_bounds(status):
        remark = "provisional" if _is_provisional(status) else f"at {confidence}"
        return [
            *found,
            Figure("Overall bound", _overall(status), f"whole record, {remark}"),
            Figure("Current series alone", _current(status), "only if the rest is set aside"),
        ]
    if status.bounds.overall:
        remark = "provisional until the plan is complete" if _is_provisional(status) else f"one-sided, at {confidence}"
        found.append(Figure("Lower bound", _current(status), remark))
    if status.remaining and status.verdict is not Verdict.REJECTED:
        return [*found, Figure("Trials to go", f"{status.remaining:,}", f"{status.trials:,} so far")]
    return [*found, Figure("Trials", f"{status.trials:,}", f"with {counted(status.failures, 'failure')}")]


def inferences(status: Status) -> list[str]:
    """All that follows from the record, a sentence or two at a time."""
    return list(filter(None, [*_bounds(status), _time_to_failure(status), _retest_risk(status)]))


def _is_provisional(status: Status) -> bool:
    """An overall bound keeps its confidence for a completed plan, but not if it is read during every attempt."""
    unfinished = any(standing.remaining for standing in status.judgement.active)
    return status.provisional or (unfinished and bool(status.judgement.retests))


def _bounds(status: Status) -> list[str | None]:
    if not status.bounds.current:
        return []
    quantity = status.judgement.words.quantity
    opening = f"With {formats.percent(status.confidence)} confidence, the system's {quantity} is at least"
    unfinished = "That is provisional until the plan is complete."
    if not two_bounds(status):
        sentence = f"{opening} {_current(status)}."
        if status.judgement.retests:
            sentence += " That is the overall bound too, which allows for the retests."
        return [" ".join(filter(None, [sentence, unfinished if _is_provisional(status) else None, _weakest(status)]))]
    overall = (
        f"{opening} {_overall(status)}. This overall bound rests on the whole record, and holds "
        "even if no fix changed anything."
    )
    current = (
        f"The current series alone give {_current(status)}. That rests on every earlier cause of "
        "failure being gone, which the counts cannot show."
        if any(map(status.judgement.rule.is_retest, status.judgement.closed))
        else f"The current series alone give {_current(status)}. That takes no account of a retest, "
        "or of any failure after the required trials."
    )
    return [
        f"{overall} {unfinished}" if _is_provisional(status) else overall,
        " ".join(filter(None, [current, _weakest(status)])),
    ]


def _weakest(status: Status) -> str | None:
    if len(status.objects) < 2:
        return None
    bounds = [item.bound for item in status.objects]
    ties = bounds.count(min(bounds)) - 1
    level = f", level with {counted(ties, 'other')}" if ties else ""
    return f"The weakest object is {status.weakest}{level}."


def _time_to_failure(status: Status) -> str | None:
    if status.mttf_overall_bound is None or not status.trials:
        return None
    sentence = (
        f"With {formats.percent(status.confidence)} confidence, the mean time to failure under the declared threats "
        f"is at least {formats.figure_down(status.mttf_overall_bound)} steps"
    )
    if status.mttf_lower_bound == status.mttf_overall_bound:
        return f"{sentence}."
    return f"{sentence} on the whole record, and {formats.figure_down(status.mttf_lower_bound)} on the current series."


def _retest_risk(status: Status) -> str | None:
    terms = status.judgement.terms
    if terms.retests is not None and status.failed_series and status.verdict is not Verdict.REJECTED:
        return (
            f"Failed series: {status.failed_series:,}, of a budget of {terms.retests:,}. Within that "
            f"budget, a system below the requirement is accepted at most {formats.percent(terms.risk)} of the time."
        )
    if terms.retests is not None or status.retest_risk <= float(terms.risk):
        return None
    return (
        f"Each retest is another chance to pass by luck. If no fix changed anything, a system below the requirement "
        f"could get this far {formats.risk(status.retest_risk)} of the time, against the agreed "
        f"{formats.percent(terms.risk)}."
    )
