"""The sentences of a life test."""

from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.kinds.common.wording import LATE_FAILURES, duration_in_words, gauge_of_credit
from campaign.kinds.counting.wording import CountingWording
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing, State
from campaign.stats.numerics.exact import precise

if TYPE_CHECKING:
    from campaign.kinds.life.terms import LifeTerms


class WholeTrialsWording(CountingWording):
    """The wording of a test in which a unit is one trial, and must run its whole length."""

    terms: "LifeTerms"

    def over_mission(self) -> str:
        return f" over {self.terms.with_unit(formats.figure(float(self.terms.mission), 12))}"

    def trial_length(self) -> str:
        if (duration := self.terms.trial_duration) is None:
            return f"Time on test is turned into missions, assuming {self.law()}."
        return f"Each trial lasts {duration_in_words(self.terms, duration)} ({self.missions()}), assuming {self.law()}."

    def law(self) -> str:
        factor = self.terms.acceleration
        return super().law() + (f" and a test {formats.plain(factor)} times as harsh as service" if factor else "")

    def work_left(self, standing: Standing) -> str:
        units, each = int(standing.remaining), duration_in_words(self.terms, self.terms.planned_duration)
        return f"run {counted(units, 'unit')} for {each}{' each' * (units > 1)}"

    def remark_on_steps(self, judgement: Judgement) -> str | None:
        return self.remark_on_progress(judgement)

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        if (remark := super().remark_on_result(judgement, before, after)) or self.terms.trial_duration is None:
            return remark
        length = duration_in_words(self.terms, self.terms.trial_duration)
        if after.measures.survivals > before.measures.survivals:
            return f"It failed after the trial's {length}, so it counts as a pass. The certificate will report it."
        if after.repeats > before.repeats and after.failures == before.failures:
            return f"Stored but not counted: a unit counts once, when it has run for {length}."
        return None


class ByAgeWording(WholeTrialsWording):
    """The wording of a test in which a unit earns credit by its age."""

    def name(self) -> str:
        return "life test"

    def acceptance(self, length: Amount | None) -> str:
        terms = self.terms
        credit = "its required credit" if length is None else self.length(length)
        mission = duration_in_words(terms, terms.ages.duration_for(Decimal(1)))
        return (
            f"Accept when every object has earned {credit} in its current series before any failure, "
            f"{LATE_FAILURES}. A unit that runs for a time t earns "
            f"(t / {mission})^{formats.plain(self.terms.ages.shape)}"
        )

    def method(self, judgement: Judgement) -> str:
        return (
            "Zero-failure life test under a Weibull law of known shape. The lower bound is β^(1/W), with W the least "
            f"credit before a failure; {self._meaning_of_risk(judgement)}"
        )

    def length(self, length: Amount) -> str:
        return f"a credit of {formats.figure_up(float(length))}"

    def gauge(self, standing: Standing) -> Gauge:
        return gauge_of_credit(standing, "credits")

    @precise
    def work_left(self, standing: Standing) -> str:
        terms, missing = self.terms, Decimal(standing.remaining)
        units = 0 if standing.state is State.FAILED else standing.tally.measures.units
        new = terms.rule.trials_for(missing) or 1
        each = duration_in_words(terms, terms.trial_duration or terms.ages.duration_for(missing))
        fresh = f"run {counted(new, 'more unit' if units else 'unit')} for {each}{' each' * (new > 1)}"
        if not units:
            several = duration_in_words(terms, terms.ages.duration_for(missing / 4))
            return fresh if terms.trial_duration else f"{fresh}, or 4 for {several} each"
        longer = terms.ages.duration_for(Decimal(standing.required) / units)
        if terms.trial_duration and longer > terms.trial_duration:
            return fresh
        return f"{fresh}, or take the {counted(units, 'unit')} so far to {duration_in_words(terms, longer)}"

    def remark_on_progress(self, judgement: Judgement) -> str | None:
        if not any(item.state is State.OPEN and item.tally.measures.units for item in judgement.active):
            return None
        return (
            "Log a unit that runs on under its serial again, with its total time. If it had no serial, first void its "
            "earlier entry, or it would count as two units."
        )

    def remark_on_result(self, judgement: Judgement, before: Tally, after: Tally) -> str | None:
        was, now = before.measures, after.measures
        if not after.reported_failures and (now.credit, now.units) == (was.credit, was.units):
            return "Stored, but it adds no credit: a serial earns once, for the greatest total time that is logged."
        return super().remark_on_result(judgement, before, after)
