"""The answer to recording something: where the object now stands."""

from dataclasses import dataclass, field

from campaign.reporting.wording import status_wording
from campaign.rules.verdict.judgement import Hold, Judgement, State, Stop, Verdict, reason_to_stop
from campaign.store.campaigns.stored import StoredCampaign, StoredObject


@dataclass(frozen=True)
class Progress:
    """Where an object's current series and its campaign stand.

    series, state, on_hold, hold, run, required, remaining: as in `ObjectStatus`.
    message, notes: the same in a sentence, and what else the user should know.
    summary: the message as it is shown. In a life test it tells of units and time, and not of credits.
    repeated: the request's id was known, so this is the first answer again and nothing was stored.
    """

    object: str
    series: int
    state: State
    on_hold: bool
    run: int | None
    required: int | None
    remaining: int | None
    verdict: Verdict
    message: str
    notes: tuple[str, ...]
    repeated: bool = field(default=False, kw_only=True, repr=False)
    hold: Hold | None = field(default=None, kw_only=True)
    summary: str = field(default="", kw_only=True)

    @property
    def waivable(self) -> bool:
        """Whether a waiver could lift the hold."""
        return self.hold is not None and self.hold.waivable

    @property
    def stop(self) -> Stop | None:
        """Why the bench must stop testing this object, or None."""
        return reason_to_stop(self.verdict, self.state, self.on_hold)


@dataclass(frozen=True)
class Logged(Progress):
    """The `recorded` trials end with number `last_trial`, and went to the series `logged_series`.

    failures: how many of them failed, which a measured value may have decided.
    serials: the units that they were for.
    """

    recorded: int
    last_trial: int
    logged_series: int
    failures: int = 0
    serials: tuple[str, ...] = ()


def progress_of(stored: StoredCampaign, item: StoredObject, judgement: Judgement, notes: list[str]) -> Progress:
    standing = stored.standing(item, judgement)
    if judgement.verdict is Verdict.REJECTED:
        notes = [
            *notes,
            "More series have failed than the plan allows. The campaign is rejected, and no fix can change that.",
        ]
    elif judgement.verdict is Verdict.ACCEPTED:
        notes = [*notes, _accepted(judgement)]
    return Progress(
        object=item.name,
        series=len(item.series),
        state=standing.state,
        on_hold=standing.held,
        run=standing.tally.run if judgement.rule.counts_trials else None,
        required=judgement.rule.trials_for(standing.required),
        remaining=judgement.rule.trials_for(standing.remaining),
        verdict=judgement.verdict,
        message=status_wording.progress(
            item.name, standing.state, standing.hold, judgement.words.gauge(standing), for_programs=True
        ),
        summary=status_wording.progress(
            status_wording.called(stored.scope.name, judgement, item.name),
            standing.state,
            standing.hold,
            judgement.words.gauge_for_people(standing),
        ),
        notes=tuple(notes),
        hold=standing.hold,
    )


def _accepted(judgement: Judgement) -> str:
    passed = "Every object has passed" if len(judgement.active) > 1 else "The test is passed"
    return f"{passed}: the campaign is accepted{status_wording.after_retests(judgement)}."
