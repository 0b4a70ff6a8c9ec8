"""A bound from results, and a table of plans, in words."""

from itertools import groupby

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.summary import Grid, Summary
from campaign.basics.text import listing
from campaign.rules.protocol.wording import DECLARED_ACCELERATION, acceleration_in_words, fit_in_words
from campaign.rules.records.lookups import Bound, MtbfBound, PlanTable

_AS_GIVEN = "The results are used as you entered them. This calculation is not evidence that they are true."
_ALIKE = "Trials are independent, and each has the same chance of success."


def bound(result: Bound) -> Summary:
    confidence, lower = formats.percent(result.confidence), formats.lower(result.lower_bound)
    details, figures = [], [("Reliability, at least", lower, f"with {confidence} confidence")]
    if len(result.runs) > 1:
        details.append(
            f"This bound is for the whole system. It is set by the shortest run, which is {min(result.runs):,}."
        )
    if result.upper_bound is not None:
        upper = formats.upper(result.upper_bound)
        details.append(f"Separately, with {confidence} confidence, reliability is at most {upper}.")
        figures.append(("Reliability, at most", upper, f"separately, with {confidence} confidence"))
    if result.upper_bound_truncated is not None:
        details.append(f"The truncated geometric law gives at most {formats.upper(result.upper_bound_truncated)}.")
    if result.trials is not None:
        figures.append(("Trials", f"{result.trials:,}", f"with {counted(result.failures or 0, 'failure')}"))
        scheme = "The number of trials was fixed before the test."
    elif len(result.runs) > 1:
        figures.append(("Shortest run", f"{min(result.runs):,}", "of " + listing(map(str, result.runs), 6)))
        scheme = "Each run is an object's first attempt, and objects fail independently."
    else:
        planned = f"of {result.planned:,} planned" if result.planned else "passes before a failure"
        figures.append(("Run", f"{result.runs[0]:,}", planned))
        scheme = "The run is the first attempt, and not the best of several."
    return Summary(
        title="Reliability bound",
        answer=f"With {confidence} confidence, reliability is at least {lower}.",
        details=details,
        figures=figures,
        assumptions=[_AS_GIVEN, _ALIKE, scheme],
        warnings=result.warnings,
    )


def mtbf_bound(result: MtbfBound) -> Summary:
    confidence, lower = formats.percent(result.confidence), formats.figure_down(result.mtbf_lower_bound)
    return Summary(
        title="MTBF bound",
        answer=f"With {confidence} confidence, the MTBF is at least {lower}, in the same unit as the time on test.",
        details=[
            f"If that unit is hours, the failure rate is at most {fit_in_words(result.fit_upper_bound)}.",
            acceleration_in_words(result.acceleration, result.arrhenius),
        ],
        figures=[
            ("MTBF, at least", lower, f"with {confidence} confidence"),
            ("Time on test", formats.figure(float(result.time), 12), f"with {counted(result.failures, 'failure')}"),
        ],
        assumptions=[
            _AS_GIVEN,
            "The failure rate is constant, and the length of the test was fixed before it began.",
            *([DECLARED_ACCELERATION] if result.acceleration else []),
        ],
        warnings=result.warnings,
    )


def table(result: PlanTable) -> Summary:
    rows = [
        [formats.plain(reliability), formats.percent(confidence), *(f"{cell.trials:,}" for cell in cells)]
        for (reliability, confidence), cells in groupby(result.plans, lambda cell: (cell.reliability, cell.confidence))
    ]
    headers = ["Reliability", ">Confidence", *(f">{counted(count, 'failure')}" for count in result.failures)]
    return Summary(
        title="Table of test plans",
        answer=(
            "The table gives the fewest trials that demonstrate each reliability, for each confidence and number of "
            "failures allowed."
        ),
        details=[],
        grids=[Grid("Trials needed", headers, rows)],
        assumptions=[_ALIKE, "The plan is chosen before the test, and there is no retest."],
        warnings=result.warnings,
    )
