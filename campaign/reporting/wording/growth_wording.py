"""Reliability growth in words."""

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.summary import Section
from campaign.reporting.charts import tracking_charts
from campaign.rules.verdict.growth import Growth


def paragraphs(found: Growth) -> list[str]:
    terms, words = found.terms, found.terms.words
    basis = f"{counted(found.failures, 'failure')} in {counted(found.series, 'series', 'series')}"
    if found.growing:
        answer = f"The record shows growth: failures have become rarer. It has {basis}."
    elif found.shape < 1:
        answer = f"Failures seem to have become rarer, but that could be chance. The record has only {basis}."
    else:
        answer = f"Failures have not become rarer. The record has {basis}."
    level = words.bound(found.current) if terms.timed else terms.notation.lower_bound(found.current)
    setting = "on test" if terms.timed else "in one trial"
    size = found.ends[-1] - (found.ends[-2] if found.series > 1 else 0)
    amount = terms.with_unit(formats.figure(size, 6)) if terms.timed else counted(int(size), "trial")
    # The fit is smooth, so it can hide a last series that went badly.
    latest = f"The latest series had {counted(found.latest_failures, 'failure')} in {amount}."
    return [
        f"{answer} {latest}",
        f"The design as it is now has an estimated {words.quantity} of {level} {setting}. That is an estimate and "
        "not a bound, and no certificate uses it.",
        f"Crow's model gives the shape {formats.figure(found.shape, 4)} and the scale {formats.figure(found.scale, 4)}."
        f" A shape under 1 means growth. At {formats.percent(found.confidence)} confidence, the shape is at most "
        f"{formats.figure_up(found.shape_upper)}.",
    ]


def section(found: Growth, of_what: str | None = None) -> Section:
    title = "Are the fixes working?" if of_what is None else f"Are the fixes of {of_what} working?"
    return Section(title, paragraphs(found), [tracking_charts.growth(found)])
