"""What the first trial freezes, so that the target cannot be moved to meet the results."""

from campaign.basics.errors import ConflictError
from campaign.basics.messages import UseCase
from campaign.basics.text import quoted
from campaign.rules.fields.particulars import Particulars
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import ObjectRecord
from campaign.rules.verdict.judgement import Judgement, State


def refuse_new_requirement(frozen: Terms, amended: Terms) -> None:
    """Refuse a change to the requirement of a campaign that has had a trial, even a voided one."""
    if amended != frozen:
        raise ConflictError(
            "The requirement cannot be changed after the first trial. Start a new campaign to change it."
        )


def refuse_new_particulars(frozen: Particulars, amended: Particulars) -> None:
    """Refuse a change to what a campaign's first trial froze. What was never stated can still be filled in."""
    if frozen.trial_definition not in (None, amended.trial_definition):
        raise ConflictError(
            "The definition of a trial cannot be changed after the first trial. Start a new campaign to change it."
        )
    if frozen.configuration not in (None, amended.configuration):
        raise ConflictError(
            "The configuration cannot be changed after the first trial. For a new revision, use ",
            UseCase("record_fix"),
            ".",
        )


def refuse_new_arrangement(frozen: ObjectRecord, changed: ObjectRecord) -> None:
    """Refuse a change to the arrangement of an object that has had a trial, even a voided one."""
    if (changed.arrangement, changed.threat) != (frozen.arrangement, frozen.threat):
        raise ConflictError(
            f"The copies, usage and threat of {quoted(frozen.name)} cannot be changed after its first trial. Add the "
            "new design as another object, and remove this one."
        )


def refuse_earlier_failures(before: Judgement, after: Judgement) -> None:
    """Under a retest budget, more objects need longer series. A failure that was late must not fall inside one."""
    for was, now in zip(before.standings, after.standings, strict=False):
        if now.planned > was.planned and (State.PASSED, State.FAILED) in zip(was.states, now.states, strict=True):
            raise ConflictError(
                f"Another object would lengthen every series to {after.words.length(now.planned)}. A late failure of "
                f"{quoted(was.record.name)} would then fall within the required trials. Start a new campaign for the "
                "larger system."
            )
