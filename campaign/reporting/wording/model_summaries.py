"""Systems, threats and life data in words."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.basics.formats import counted, figure, figure_down, figure_up
from campaign.basics.summary import Grid, Summary
from campaign.basics.text import listing, quoted

if TYPE_CHECKING:
    from campaign.stats.life.fitting import LifeModel
    from campaign.stats.systems.assessment import SystemModel
    from campaign.stats.threats.closed_form import TimeToFailure

LAWS = {"lambda": "λ-law", "weibull": "Weibull", "exponential": "exponential", "lognormal": "lognormal"}
# A wider matrix does not fit a printed page.
MOST_COLUMNS = 8


def _share(value: float | None) -> str:
    return "–" if value is None else formats.lower(value)


def system(model: "SystemModel") -> Summary:
    by_name = {item.name: item for item in model.objects}
    worst, curve = by_name[model.ranking[0]], model.survivability
    details = (
        [
            f"The object that lowers reliability most is {worst.name}: if it never failed, the system's reliability "
            f"would rise by {figure(worst.cost, 3)}."
        ]
        if worst.cost
        else []
    )
    figures = [
        ("System reliability", formats.lower(model.reliability), counted(len(by_name), "object")),
        ("Survives one loss", formats.lower(curve[1]), f"K(1), of {counted(len(curve) - 1, 'copy', 'copies')}"),
    ]
    if model.usage_measured:
        details.append(f"Usage is measured from a log for {listing(model.usage_measured, 20)}.")
    if model.failed is not None:
        details.append(
            f"With {counted(model.failed, 'copy', 'copies')} lost, the system's survivability is "
            f"{figure(curve[model.failed])}."
        )
    if model.efficiency is not None:
        details.append(f"Its efficiency is then {figure(model.efficiency)}.")
        figures.append(("Efficiency", figure(model.efficiency), f"K({model.failed}) × throughput / cost"))
    if model.spares and any(model.spares.values()):
        placed = listing((f"{added} to {name}" for name, added in model.spares.items() if added), 20)
        details.append(
            f"Best use of the spares: add {placed}, for a reliability of {_share(model.reliability_with_spares)}."
        )
    objects = [
        [
            item.name,
            figure(float(item.reliability), 12),
            f"{item.need} of {item.copies}",
            figure(float(item.usage), 4),
            formats.lower(item.effective),
            figure(item.cost, 3),
        ]
        for item in map(by_name.__getitem__, model.ranking)
    ]
    lost = [[str(count), figure(share, 4)] for count, share in enumerate(curve[:11]) if not count or curve[count - 1]]
    return Summary(
        title="System reliability",
        answer=f"The system's reliability is {formats.lower(model.reliability)}.",
        details=details,
        figures=figures,
        grids=[
            Grid(
                "Objects, by the reliability that each costs the system",
                ["~Object", ">One copy", ">Needs", ">Usage", ">Effective", ">Cost"],
                objects,
            ),
            Grid("Survivability", [">Copies lost", ">Share of cases survived"], lost),
        ],
        assumptions=[
            "The reliabilities are used as you entered them. This calculation is not evidence that they are true.",
            "Objects and copies fail independently, switching to a spare copy always works, and an idle object "
            "cannot fail the system.",
            "Survivability treats every copy as equally likely to be lost.",
        ],
        warnings=model.warnings,
    )


def threats(model: "TimeToFailure") -> Summary:
    details, grids = [], states_at_step(model)
    if model.failure_probability == 0:
        answer = "The system never fails."
    elif math.isinf(model.mean):
        answer = (
            f"Failure is not certain: its probability is {figure(model.failure_probability)}, so there is no mean "
            "time to failure."
        )
    else:
        answer = f"The mean time to failure is {figure(model.mean)} steps."
        details.append(
            f"The variance is {figure(model.variance)} (standard deviation {figure(math.sqrt(model.variance))})."
        )
    if model.start is not None:
        details.append(
            f"The chain starts in {model.start}. States that count as failure: {listing(model.endings) or 'none'}."
        )
    if model.at is not None:
        details.append(
            f"At step {model.at:,}, the probability that the system has not failed is {_share(model.survival)}. The "
            f"probability that it is sound (in its starting state) is {_share(model.sound)}."
        )
    ranked = sorted(model.threats, key=lambda threat: -threat.share)
    if model.best_to_improve:
        details.append(
            f"The defence against {model.best_to_improve} is most worth improving: if it missed half as many threats, "
            f"the mean time to failure would rise to {figure(ranked[0].mean_if_halved)}."
        )
    if ranked:
        rows = [
            [
                item.name,
                formats.plain(item.probability),
                formats.plain(item.neutralised),
                f"{item.share:.1%}",
                figure(item.mean_if_halved),
            ]
            for item in ranked
        ]
        grids.append(
            Grid("Threats", ["~Threat", ">Probability", ">Neutralised", ">Failures", ">Mean if misses halved"], rows)
        )
    if len(model.endings) > 1:
        grids.append(
            Grid("Endings", ["~State", ">Probability"], [[name, figure(p)] for name, p in model.endings.items()])
        )
    if rows := [
        [f"{float(share):.0%}", figure(step, 12)] for share, step in model.quantiles.items() if step is not None
    ]:
        grids.append(Grid("Quantiles", [">Share failed", ">By step"], rows))
    return Summary(
        title="Time to failure under threats",
        answer=answer,
        details=details,
        figures=[
            ("Mean", figure(model.mean), "steps to failure"),
            ("Median", figure(model.quantiles["0.5"]), "half have failed"),
            ("B10", figure(model.quantiles["0.1"]), "a tenth have failed"),
        ],
        grids=grids,
        assumptions=[
            "The probabilities are used as you entered them, are the same at every step, and do not depend on the "
            "past.",
            *(
                ["Threats come one at a time, and the system takes one step to deal with each threat."]
                if model.threats
                else []
            ),
        ],
        warnings=model.warnings,
    )


def threats_with_matrix(model: "TimeToFailure") -> Summary:
    summary = threats(model)
    return summary._replace(grids=[*summary.grids, transitions(model)])


def life(model: "LifeModel") -> Summary:
    fits, confidence = model.shown.by_name(), formats.percent(model.confidence)
    names = [*model.ranking, *(name for name in fits if name not in model.ranking)]
    data = f"{counted(model.units, 'unit')} with {counted(model.failures, 'failure')}"
    details = [
        f"The data cannot distinguish this fit from the {listing(map(LAWS.__getitem__, model.rivals))} fit."
        if model.rivals
        else None
    ]
    details += [_bounds_to_quote(model)]
    details += [f"For the {LAWS[name]} fit, {fits[name].problem}." for name in names if fits[name].problem]
    details += _how_read(model)
    rows: dict[str, tuple[str, Callable[[float | None], str]]] = {
        "AIC": ("aic", lambda value: "–" if value is None else f"{value:.1f}"),
        "Mean life": ("mean", figure),
        "Mean life, at least": ("mean_lower", figure_down),
        "Mean life, at most": ("mean_upper", figure_up),
        "B10 life": ("b10", figure),
        "B10 life, at least": ("b10_lower", figure_down),
    }
    if model.at is not None:
        rows[f"Reliability at {figure(model.at)}"] = ("reliability", _share)
        rows["Reliability, at least"] = ("reliability_lower", _share)
    compared = [[label, *(show(getattr(fits[name], field)) for name in names)] for label, (field, show) in rows.items()]
    best, figures = fits.get(model.best or ""), []
    if best:
        figures = [
            ("Mean life", figure(best.mean), "by the best fit"),
            ("B10 life", figure(best.b10), f"at least {figure_down(model.b10_lower)}"),
            ("Confidence", confidence, "for each one-sided bound"),
        ]
    return Summary(
        title="Life data",
        answer=f"For {data}, the best fit is {LAWS[model.best]}."
        if model.best
        else f"For {data}, no law can be fitted.",
        details=details,
        figures=figures,
        grids=[
            Grid(
                "Models",
                ["", *(f">{LAWS[name]}" for name in names)],
                compared,
                f"Each bound is one-sided, at {confidence}.",
            ),
            _parameters(model),
        ],
        assumptions=[
            "Units are alike and fail independently, and censoring says nothing about when a unit would have failed.",
            "Each figure is valid only if the life really follows the fitted law. This matters most beyond the "
            "longest time observed.",
        ],
        warnings=model.warnings,
    )


def _bounds_to_quote(model: "LifeModel") -> str | None:
    if model.b10_lower is None:
        return None
    fits = model.shown.by_name()
    laws = [LAWS[name] for name in model.plausible if fits[name].b10_lower is not None]
    confidence, b10 = formats.percent(model.confidence), figure_down(model.b10_lower)
    claim = f"With {confidence} confidence, the B10 life is at least {b10}"
    if model.at is not None:
        claim += f", and the reliability at {figure(model.at)} is at least {_share(model.reliability_lower)}"
    if model.shape and model.plausible == ("weibull",):
        return f"{claim}. That holds only under a Weibull law with the given shape of {figure(model.shape)}."
    if len(laws) < len(model.plausible):
        return f"{claim}. That holds only under the {' or '.join(laws)} fit, which the data cannot confirm."
    return f"{claim}. That allows for each law that the data cannot rule out: {listing(laws)}."


def _how_read(model: "LifeModel") -> list[str]:
    sentences = []
    if model.columns:
        used = ", ".join(f"{role} is {quoted(header)}" for role, header in model.columns.items())
        sentences.append(f"Columns: {used}. Not used: {listing(map(quoted, model.unused_columns), 20) or 'none'}.")
    if model.interval_failures:
        sentences.append(
            f"For {counted(model.interval_failures, 'failure')}, the time is known only to lie between two inspections."
        )
    return sentences


def _parameters(model: "LifeModel") -> Grid:
    law, weibull, lognormal = model.shown.lambda_, model.shown.weibull, model.shown.lognormal
    bounded = {
        "λ²": (law.lambda_squared, law.lambda_squared_lower, law.lambda_squared_upper),
        "Weibull shape" + ", as given" * bool(model.shape): (weibull.shape, weibull.shape_lower, weibull.shape_upper),
        "Weibull scale": (weibull.scale, weibull.scale_lower, weibull.scale_upper),
        "Lognormal μ": (lognormal.mu, lognormal.mu_lower, lognormal.mu_upper),
        "Lognormal σ": (lognormal.sigma, lognormal.sigma_lower, lognormal.sigma_upper),
    }
    rows = [
        [name, figure(best), figure_down(low), figure_up(high)]
        for name, (best, low, high) in bounded.items()
        if (best, low, high) != (None, None, None)
    ]
    return Grid("Parameters", ["", ">Estimate", ">At least", ">At most"], rows)


def life_with_theory(model: "LifeModel") -> Summary:
    """For a page, which has room for what only a statistician asks."""
    summary, law = life(model), model.shown.lambda_
    if law.lambda_squared_unbiased is None:
        return summary
    note = (
        f"Unbiased λ²: {figure(law.lambda_squared_unbiased)}, with variance {figure(law.unbiased_variance)} and "
        f"efficiency {figure(law.efficiency, 3)}. Cramér-Rao limit: {figure(law.cramer_rao_limit)}. Fisher "
        f"information: {figure(law.fisher_information)}."
    )
    *others, parameters = summary.grids
    return summary._replace(grids=[*others, parameters._replace(note=note)])


def states_at_step(model: "TimeToFailure") -> list[Grid]:
    if model.states is None:
        return []
    rows = [[name, figure(chance)] for name, chance in model.states.items()]
    return [Grid(f"States at step {model.at:,}", ["~State", ">Probability"], rows)]


def transitions(model: "TimeToFailure") -> Grid:
    """The transition matrix or, if that would be too wide, its entries that are not zero."""
    chances = {(move.from_, move.to): figure(move.probability, 12) for move in model.transitions}
    states = list(dict.fromkeys(move.from_ for move in model.transitions))
    if len(states) > MOST_COLUMNS:
        rows = [[*move, chance] for move, chance in chances.items()]
        return Grid("Transitions", ["~From", "~To", ">Probability"], rows, "Every other transition has probability 0.")
    return Grid(
        "Transition matrix",
        ["~From state", *(f">To {number}" for number in range(1, len(states) + 1))],
        [
            [f"{number}. {origin}", *(chances.get((origin, target), "0") for target in states)]
            for number, origin in enumerate(states, 1)
        ],
        "Each row gives the probability of each state at the next step. The system never leaves a failure state.",
    )
