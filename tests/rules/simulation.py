"""Campaigns played through the real rules, on objects whose fixes change nothing."""

from campaign.rules.records.series import ObjectRecord, Tally
from campaign.rules.verdict.judgement import State, Verdict
from campaign.rules.verdict.judging import judge
from campaign.stats.systems.spares import Arrangement


def play(requirement, truths, random, *, fixes=0, arrangement=None, threat=None):
    """Test until the campaign is decided, or has failed with no fix left. `truths` are reliabilities per trial."""
    series = [[Tally()] for _ in truths]
    while True:
        records = [
            ObjectRecord(str(index), tuple(own), arrangement or Arrangement(), threat)
            for index, own in enumerate(series)
        ]
        judgement = judge(requirement, records)
        states = [standing.state for standing in judgement.active]
        if judgement.verdict is Verdict.FAILED and fixes:
            fixes -= 1
            series[states.index(State.FAILED)].append(Tally())
        elif judgement.verdict is Verdict.IN_PROGRESS:
            for index, standing in enumerate(judgement.active):
                passes = min(int(random.geometric(1 - truths[index])) - 1, standing.remaining)
                tally = standing.tally.extended(passes, False, judgement.rule.window)
                series[index][-1] = (
                    tally.extended(1, True, judgement.rule.window) if passes < standing.remaining else tally
                )
        else:
            return judgement
