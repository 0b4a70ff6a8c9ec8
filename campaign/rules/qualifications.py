"""What a reader must know to weigh a certificate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from campaign.basics import times
from campaign.basics.formats import counted
from campaign.basics.text import listing, quoted
from campaign.rules.circumstances import Circumstances
from campaign.rules.currency import Change
from campaign.rules.history import Approval, Correction, Interruption
from campaign.rules.judgement import Judgement

_MOST_NAMES = 3


class QualificationKind(StrEnum):
    """Why a certificate is qualified. The manual's page on certificates says when each applies."""

    RETEST = "retest"
    WAIVER = "waiver"
    VOIDED_FAILURE = "voided-failure"
    REMOVAL = "removal"
    BACKDATED = "backdated"
    TRIALS_BEFORE_PLAN = "trials-before-plan"
    REPEATED_UNITS = "repeated-units"
    EARLIER_CAMPAIGN = "earlier-campaign"
    INTERRUPTED = "interrupted"
    NOT_NORMAL = "not-normal"
    VOIDED_VALUE = "voided-value"
    LATER_VALUES = "later-values"
    AMENDED_PLAN = "amended-plan"
    EARLIER_REVISION = "earlier-revision"
    LEFT_OUT = "left-out"


@dataclass(frozen=True)
class Qualification:
    """A fact that a reader must know to weigh a certificate: its `kind`, and the `text` that stands on page one."""

    kind: QualificationKind
    text: str


def qualifications(
    judgement: Judgement,
    corrections: Sequence[Correction],
    interruptions: Sequence[Interruption],
    circumstances: Circumstances,
) -> tuple[Qualification, ...]:
    waivers = sum(item.kind == "waive" and item.trials > 0 for item in corrections)
    voided = [item for item in corrections if item.kind == "void" and item.failures]
    tested = {item.object for item in corrections if item.kind == "void"}
    texts = {
        **{item.kind: item.text for item in shown_by_counts(judgement, waivers)},
        QualificationKind.VOIDED_FAILURE: _voided(voided),
        QualificationKind.REMOVAL: _removals(judgement, tested),
        QualificationKind.VOIDED_VALUE: _voided_values(circumstances.voided_values),
        QualificationKind.INTERRUPTED: _interrupted(interruptions),
        **dict(_circumstantial(judgement, circumstances)),
    }
    return tuple(Qualification(kind, text) for kind in QualificationKind if (text := texts.get(kind)))


def shown_by_counts(judgement: Judgement, waivers: int) -> tuple[Qualification, ...]:
    """Those that a certificate's evidence shows on its own, so that `verify` can find them again."""
    texts = {
        QualificationKind.RETEST: _retests(judgement),
        QualificationKind.WAIVER: _waivers(waivers),
        QualificationKind.REMOVAL: _removals(judgement, set()),
        QualificationKind.NOT_NORMAL: _not_normal(judgement),
    }
    return tuple(Qualification(kind, text) for kind, text in texts.items() if text)


def _names(names: Sequence[str]) -> str:
    return listing(map(quoted, dict.fromkeys(names)), _MOST_NAMES)


def _retests(judgement: Judgement) -> str | None:
    closed = ((item.record.name, tally) for item in judgement.standings for tally in item.record.closed)
    owners = [name for name, tally in closed if judgement.rule.is_retest(tally)]
    if not owners:
        return None
    failures = sum(tally.failures for tally in judgement.closed)
    values = sum(len(tally.measures.values) for tally in judgement.closed)
    held = listing([counted(values, "value")] * bool(values) + [counted(failures, "failure")] * bool(failures))
    return f"{counted(len(owners), 'earlier series', 'earlier series')} of {_names(owners)} had {held}."


def _not_normal(judgement: Judgement) -> str | None:
    if not any(standing.tally.measures.law_waived for standing in judgement.active):
        return None
    return "The values do not look normal, and that doubt was waived. The bound holds only under a normal law."


def _voided_values(values: int) -> str | None:
    return f"{counted(values, 'value was', 'values were')} voided, and left out of the sample." if values else None


def _waivers(waivers: int) -> str | None:
    return f"{counted(waivers, 'failure was', 'failures were')} waived." if waivers else None


def _voided(voids: Sequence[Correction]) -> str | None:
    if not voids:
        return None
    failures = counted(sum(item.failures for item in voids), "failure")
    return f"The result leaves out {failures} of {_names([item.object for item in voids])}, voided as invalid."


def _removals(judgement: Judgement, with_voided_trials: set[str]) -> str | None:
    records = (standing.record for standing in judgement.standings if not standing.record.in_system)
    names = [
        record.name
        for record in records
        if record.name in with_voided_trials or any(tally.trials for tally in record.series)
    ]
    return f"The result does not cover {_names(names)}: tested, then removed from the system." if names else None


def _interrupted(interruptions: Sequence[Interruption]) -> str | None:
    if not interruptions:
        return None
    attempts = counted(len(interruptions), "attempt was", "attempts were")
    return f"{attempts} stopped before the outcome was known, and counted as no trial."


def _amended_plan(approvals: Sequence[Approval]) -> str | None:
    """Approving again once results are known does not wipe out a change to what is tested."""
    last = approvals[-1]
    agreed = next((item for item in reversed(approvals) if item.before_first_trial is not False), approvals[0])
    changes = [text for text in agreed.amendments if text != Change.AMENDMENT.value or text in last.amendments]
    if not changes:
        return None
    if not last.amendments:
        sequel = "It was approved again only after testing had begun."
    elif last is agreed:
        sequel = "It was not approved again."
    else:
        sequel = "Its present form is not approved."
    return f"After the plan was approved, {listing(changes)}. {sequel}"


def _circumstantial(judgement: Judgement, facts: Circumstances) -> Iterator[tuple[QualificationKind, str]]:
    if facts.approvals and (amended := _amended_plan(facts.approvals)):
        yield QualificationKind.AMENDED_PLAN, amended
    if contrary := judgement.rule.contrary_values(facts.current_values):
        yield (
            QualificationKind.LATER_VALUES,
            f"The bound rests on the planned sample alone. With the later values, {contrary:,} in all, "
            "the series would not meet the requirement.",
        )
    if facts.backdated:
        results = counted(sum(item.trials for item in facts.backdated), "result was", "results were")
        yield QualificationKind.BACKDATED, f"{results} entered after a failure or a fix, and dated before it."
    if facts.trials_before_plan:
        trials, day = (
            counted(facts.trials_before_plan, "trial is", "trials are"),
            times.localised(facts.declared_at).date(),
        )
        yield QualificationKind.TRIALS_BEFORE_PLAN, f"{trials} dated before the requirement was declared, on {day}."
    if facts.repeated_units and not judgement.terms.expects_repeats:
        most = max(facts.repeated_units, key=lambda item: item.trials)
        units = counted(len(facts.repeated_units), "unit was", "units were")
        yield (
            QualificationKind.REPEATED_UNITS,
            f"{units} tested more than once in a series that counts; {quoted(most.serial)} had {most.trials:,} trials.",
        )
    if facts.earlier_campaigns:
        failures = counted(sum(item.failures for item in facts.earlier_campaigns), "failure")
        objects = _names([item.object for item in facts.earlier_campaigns])
        campaigns = _names([item.campaign for item in facts.earlier_campaigns])
        yield (
            QualificationKind.EARLIER_CAMPAIGN,
            f"Earlier tests of this system ({campaigns}) had {failures} of {objects}, which no bound here counts.",
        )
