"""The bounds in words. A clean record has one bound; after a fix there are two, and each says what it rests on."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.text import listing, quoted
from campaign.basics.values import complement
from campaign.rules.certificates.qualifications import Qualification
from campaign.rules.protocol.wording import Figure
from campaign.rules.verdict.judgement import State, Verdict
from campaign.rules.verdict.judging import contradicted_objects
from campaign.rules.verdict.status import Status


class _Change(NamedTuple):
    """What set the earlier series aside: the name of the `design` after it, and the two things that may be true."""

    design: str
    worked: str
    did_nothing: str


_ONE_FIX = _Change("design as fixed", "the fix worked", "the fix changed nothing")
_FIXES = _Change("design as fixed", "the fixes worked", "the fixes changed nothing")
_REMOVAL = _Change("design as changed", "the changes worked", "the changes made no difference")


def _change(status: Status) -> _Change | None:
    """None unless a fix or a removal has closed a series that counts against the result."""
    judgement = status.judgement
    if not (given_up := sum(map(judgement.rule.is_retest, judgement.closed))):
        return None
    return _REMOVAL if given_up > judgement.retests else _FIXES if given_up > 1 else _ONE_FIX


def two_bounds(status: Status) -> bool:
    """Only a fix gives the current series a claim to be read alone."""
    return _change(status) is not None and status.bounds.current > status.bounds.overall


def falls_short(status: Status) -> bool:
    """Whether it is accepted, and yet its whole record shows less than was required."""
    terms = status.judgement.terms
    return status.verdict is Verdict.ACCEPTED and terms.states_level and status.bounds.overall < float(terms.target)


def rests_on_a_change(status: Status) -> bool:
    """Whether the required level is shown once the earlier series are set aside."""
    return _change(status) is not None and status.bounds.current >= float(status.judgement.terms.target)


def _current(status: Status) -> str:
    return status.judgement.words.bound(status.bounds.current)


def _overall(status: Status) -> str:
    return status.judgement.words.bound(status.bounds.overall)


def _confidence(status: Status) -> str:
    return f"{formats.percent(status.confidence)} confidence"


def _in_full(status: Status, bound: str) -> str:
    """A bound with all that it is subject to."""
    words = status.judgement.words
    return (
        f"{words.quantity_with_article} of at least {bound}{words.over_mission()} at {_confidence(status)}"
        f"{words.condition}"
    )


def claim(status: Status) -> list[str]:
    """What an accepted campaign has shown, in a few short paragraphs."""
    judgement, words = status.judgement, status.judgement.words
    also = [words.also_shown(status), _with_no_law(status)]
    if names := contradicted_objects(judgement):
        whose = f" of {listing(map(quoted, names), 3)}" if judgement.several_objects else ""
        too_frequent = (
            f"The required trials passed the test for {words.aim()}. But the later failures{whose} were too frequent "
            "for that level, so it is shown only if their cause is gone."
        )
        return [too_frequent, *readings(status)]
    if judgement.terms.states_level and not falls_short(status):
        met = f"The tests met the requirement: {words.requirement()}{words.condition}."
        # A failure rate follows from the bound, so the bound must come before it.
        bound = readings(status) if _change(status) or (also[0] and status.fit_upper_bound) else []
        return [met, *filter(None, [" ".join(filter(None, [*bound, *also]))])]
    *first, last = readings(status)
    return [_passed(status), *first, " ".join(filter(None, [last, *also]))]


def _passed(status: Status) -> str:
    """How the plan was met, where that does not by itself show a required level."""
    judgement, change = status.judgement, _change(status)
    aim = judgement.words.aim()
    if not judgement.terms.states_level:
        each = " (that many trials of each object)" if len(status.objects) > 1 else ""
        late = ", but there was a further failure" if any(item.tally.late for item in judgement.active) else ""
        return f"The {change.design if change else 'tests'} met the requirement of {aim}{each}{late}."
    if change and rests_on_a_change(status):
        return (
            f"The {change.design} passed the test for {aim}, and so it is accepted. But a pass at a later attempt can "
            "also be luck, so there are two figures."
        )
    against = "every failure" if any(item.tally.failures for item in judgement.active) else "the later values"
    return f"The test for {aim} was passed. But with {against} counted, the record does not show that level."


def readings(status: Status) -> list[str]:
    """What the record shows: after a fix, once if the fix worked and once if it changed nothing."""
    change = _change(status)
    less = f" That is less than the required {status.judgement.words.target()}." if falls_short(status) else ""
    if change and two_bounds(status):
        return [
            f"If {change.worked}, the {change.design} shows {_in_full(status, _current(status))}.",
            f"If {change.did_nothing}, the whole record shows at least {_overall(status)}.{less}{_no_average(status)}",
        ]
    regardless = f" That holds even if {change.did_nothing}.{_no_average(status)}" if change else ""
    return [f"The whole record shows {_in_full(status, _overall(status))}.{less}{regardless}"]


def _no_average(status: Status) -> str:
    """The overall bound allows for each attempt, so a series that went on failing lowers it less than one expects."""
    failures = [tally.failures for tally in status.judgement.closed]
    if max(failures) < 2:
        return ""
    return (
        " That figure allows for repeated attempts, but it is not an average of all the results: the earlier series "
        f"had {sum(failures):,} failures."
    )


def _with_no_law(status: Status) -> str | None:
    if not status.distribution_free_bound:
        return None
    bound = status.judgement.terms.notation.lower_bound(status.distribution_free_bound)
    return f"If no law is assumed, the count of passes alone shows at least {bound}."


def whole_record(status: Status) -> str:
    """What a certificate's evidence shows, for one who checks it."""
    return " ".join(
        filter(None, [f"Its whole record shows {_in_full(status, _overall(status))}.", _with_no_law(status)])
    )


def corrected(status: Status, stated: Mapping[str, float], added: Sequence[Qualification]) -> list[str]:
    """What today's rules make of an earlier release's certificate. `stated` has its bounds that are now lower."""
    found = [] if status.verdict is Verdict.ACCEPTED else [f"By today's rules its verdict is {status.verdict}."]
    for name, bound in stated.items():
        of_threats = name == "mttf_overall_bound"
        show = formats.figure_down if of_threats else status.judgement.words.bound
        quantity = "a mean time to failure" if of_threats else status.judgement.words.quantity_with_article
        now = show(getattr(status, name))
        found.append(f"By today's rules it shows {quantity} of at least {now}, where it gave {show(bound)}.")
    return found + [f"Today it would have another reservation. {item.text}" for item in added]


def figures(status: Status) -> list[Figure]:
    """The headline figures. A bound is none of them until there is something to bound."""
    words, change = status.judgement.words, _change(status)
    found = [words.required()]
    if change and two_bounds(status):
        remark = "provisional" if _is_provisional(status) else f"holds even if {change.did_nothing}"
        found.append(Figure("Whole record", _overall(status), remark))
        found.append(Figure(change.design.capitalize(), _current(status), f"holds only if {change.worked}"))
        # The two bounds leave room for a fourth figure only where units and time are the news.
        return [*found, words.extent(status)] if status.judgement.terms.timed else found
    if status.bounds.overall:
        provisional = _is_provisional(status)
        remark = "provisional until the plan is complete" if provisional else f"lower bound at {_confidence(status)}"
        label = f"{words.quantity[0].upper()}{words.quantity[1:]} shown"
        found.append(Figure(label, _overall(status), remark + words.condition))
    return [*found, words.extent(status)]


def inferences(status: Status) -> list[str]:
    """All that follows from the record, a sentence or two at a time."""
    return list(filter(None, [*_bounds(status), *further_inferences(status)]))


def further_inferences(status: Status) -> list[str]:
    """Those that a claim leaves out."""
    return list(filter(None, [_weakest(status), _time_to_failure(status), _retest_risk(status)]))


def _is_provisional(status: Status) -> bool:
    """An overall bound keeps its confidence for a completed plan, but not if it is read during every attempt."""
    unfinished = any(standing.remaining for standing in status.judgement.active)
    return status.provisional or (unfinished and bool(status.judgement.retests))


def _bounds(status: Status) -> list[str]:
    if not (status.bounds.overall or two_bounds(status)):
        return []
    has_late = any(standing.state is State.PASSED and standing.tally.late for standing in status.judgement.active)
    *first, last = readings(status)
    remarks = [
        status.judgement.words.also_shown(status),
        "This counts every failure, also late and waived ones." if has_late else None,
        "The bound is provisional until the plan is complete." if _is_provisional(status) else None,
        _with_no_law(status),
    ]
    return [*first, " ".join(filter(None, [last, *remarks]))]


def _weakest(status: Status) -> str | None:
    if len(status.objects) < 2 or not (status.bounds.overall or two_bounds(status)):
        return None
    bounds = [item.bound for item in status.objects]
    ties = bounds.count(min(bounds)) - 1
    level = f", equal with {counted(ties, 'other')}" if ties else ""
    return f"The object with the lowest bound is {status.weakest}{level}."


def _time_to_failure(status: Status) -> str | None:
    if status.mttf_overall_bound is None or not status.trials:
        return None
    sentence = (
        f"With {_confidence(status)}, the mean time to failure under the declared threats "
        f"is at least {formats.figure_down(status.mttf_overall_bound)} steps"
    )
    has_failure = any(standing.tally.failures for standing in status.judgement.active)
    if status.mttf_lower_bound == status.mttf_overall_bound or has_failure or not _change(status):
        return f"{sentence}."
    return f"{sentence} on the whole record, and {formats.figure_down(status.mttf_lower_bound)} on the current series."


def _retest_risk(status: Status) -> str | None:
    terms, change = status.judgement.terms, _change(status)
    level, agreed = ("the requirement", "agreed") if terms.states_level else ("what the plan shows", "planned")
    if terms.retests is not None and status.failed_series and status.verdict is not Verdict.REJECTED:
        return (
            f"Failed series: {status.failed_series:,}, and the plan allows {terms.retests:,}. Even with those retests, "
            f"a design below {level} is accepted at most {formats.percent(terms.risk)} of the time."
        )
    if terms.retests is not None or change is None or status.retest_risk <= float(terms.risk):
        return None
    return (
        f"Each retest is another chance to pass by luck. If {change.did_nothing}, a design below {level} could pass "
        f"in this way {formats.risk(status.retest_risk)} of the time. "
        f"The {agreed} risk is {formats.percent(terms.risk)}."
    )


def meanings(statuses: Sequence[Status]) -> list[str]:
    """What a reader from outside the trade needs in order to read the figures, each sentence once."""
    confidences = {status.confidence for status in statuses}
    confidence = max(confidences, key=lambda level: sum(status.confidence == level for status in statuses))
    quantities = [status.judgement.words.meaning(len(status.objects) > 1) for status in statuses]
    if len(set(quantities)) > 1:
        quantities = ["Reliability is the chance that the product meets one requirement in one trial or mission."]
    return [
        quantities[0],
        f"“At {formats.percent(confidence)} confidence” means that such a test has a risk of at most "
        f"{formats.percent(complement(confidence))} of giving a figure that is too high.",
    ]
