"""Fitting every law of life to the same data, and ranking them."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal

from campaign.basics.values import complement
from campaign.stats.life import exponential, interval_fits, lambda_law, lognormal, weibull
from campaign.stats.life.exponential import ExponentialFit
from campaign.stats.life.lambda_law import LambdaFit
from campaign.stats.life.lifetimes import Lifetimes
from campaign.stats.life.lognormal import LognormalFit
from campaign.stats.life.weibull import WeibullFit

# The usual reading of AIC: a model this close to the best has about as much support.
CLOSE_AIC = 2.0
# A law is ruled out only beyond this. It is the margin at which the quoted bounds cover in simulation under each law.
PLAUSIBLE_AIC = 4.0
# The lognormal law promises the fewest early failures, and often fits Weibull lives well. It must lead by this as well.
LOGNORMAL_LEAD = 4.0

AnyFit = LambdaFit | WeibullFit | ExponentialFit | LognormalFit


@dataclass(frozen=True)
class Models:
    """Each law of life, fitted to the same data: `lambda_` (the λ-law), `weibull`, `exponential` and `lognormal`."""

    lambda_: LambdaFit
    weibull: WeibullFit
    exponential: ExponentialFit
    lognormal: LognormalFit = field(default_factory=LognormalFit)

    def by_name(self) -> dict[str, AnyFit]:
        return {
            "lambda": self.lambda_,
            "weibull": self.weibull,
            "exponential": self.exponential,
            "lognormal": self.lognormal,
        }


@dataclass(frozen=True)
class LifeModel:
    """Laws of life, fitted to times to failure and compared.

    units: how many units were observed, failed or not.
    failures: how many of them failed.
    confidence: the confidence of each one-sided bound.
    at: the time at which each fit gives a reliability, if one was asked for.
    best: "lambda", "weibull", "exponential" or "lognormal": the law with the least AIC. None if none could be
        fitted.
    ranking: the fitted laws, from the best.
    rivals: the laws that the data cannot tell from the best, being within 2 of its AIC.
    models: the fits themselves.
    warnings: doubts about the data and the inputs.
    interval_failures: how many of the failures are known only to lie between two inspections.
    columns: for a file, the header of the column that was used for each role, or its number if it has none.
    unused_columns: the file's other columns.
    b10_lower, reliability_lower: the bounds to quote. Each is the lowest among the `plausible` laws, since those of the
        best fit alone ignore that it was chosen.
    plausible: the laws that the data cannot rule out. With a `shape` that they do not speak against, that is the
        Weibull law alone.
    shape: the Weibull shape, if it was given and not fitted.
    """

    units: int
    failures: int
    confidence: Decimal
    at: float | None
    best: str | None
    ranking: tuple[str, ...]
    rivals: tuple[str, ...]
    models: Models
    warnings: tuple[str, ...]
    data: Lifetimes = field(repr=False, compare=False)
    interval_failures: int = 0
    columns: dict[str, str] = field(default_factory=dict, hash=False)
    unused_columns: tuple[str, ...] = ()
    b10_lower: float | None = None
    reliability_lower: float | None = None
    plausible: tuple[str, ...] = ()
    shape: float | None = None
    # The fits to show, in which the λ-law's lower bounds also cover for censored data.
    shown: Models = field(repr=False, compare=False, kw_only=True)


def fit_all(
    data: Lifetimes, risk: Decimal, at: float | None, warnings: tuple[str, ...] = (), shape: float | None = None
) -> LifeModel:
    given = data, float(risk), at
    if data.inspected:
        fits = (
            interval_fits.fit_lambda(*given),
            interval_fits.fit_weibull(*given),
            interval_fits.fit_exponential(*given),
        )
    else:
        fits = lambda_law.fit(*given), weibull.fit(*given), exponential.fit(*given)
    models = Models(*fits, lognormal.fit(*given))
    shown = replace(models, lambda_=lambda_law.with_covering_bounds(models.lambda_, *given))
    least = min((aic + LOGNORMAL_LEAD * (name == "lognormal") for name, aic in _scores(models).items()), default=0)
    plausible = [(name, fit) for name, fit in shown.by_name().items() if not _ruled_out(fit, least)]
    if shape is not None:
        declared = (interval_fits.fit_weibull_of_shape if data.inspected else weibull.fit_of_shape)(*given, shape)
        models, shown = replace(models, weibull=declared), replace(shown, weibull=declared)
        if _ruled_out(declared, least):
            warnings += (
                f"The data do not support a Weibull shape of {shape:g}, so the reported bound also allows for the "
                "other fits.",
            )
        plausible = [("weibull", declared), *(plausible if _ruled_out(declared, least) else ())]
    scores = _scores(models)
    ranking = tuple(sorted(scores, key=scores.__getitem__))
    return LifeModel(
        units=int(data.units.sum()),
        failures=data.failures,
        confidence=complement(risk),
        at=at,
        best=ranking[0] if ranking else None,
        ranking=ranking,
        rivals=tuple(name for name in ranking[1:] if scores[name] - scores[ranking[0]] < CLOSE_AIC),
        models=models,
        warnings=warnings,
        data=data,
        interval_failures=int(data.intervals.failed.sum()),
        b10_lower=_lowest(fit.b10_lower for _, fit in plausible),
        reliability_lower=_lowest(fit.reliability_lower for _, fit in plausible),
        plausible=tuple(dict(plausible)),
        shape=shape,
        shown=shown,
    )


def _scores(models: Models) -> dict[str, float]:
    return {name: fit.aic for name, fit in models.by_name().items() if fit.aic is not None}


def _ruled_out(fit: AnyFit, least_aic: float) -> bool:
    """A law that could not be fitted is not."""
    return fit.aic is not None and fit.aic >= least_aic + PLAUSIBLE_AIC


def _lowest(bounds: Iterable[float | None]) -> float | None:
    return min((bound for bound in bounds if bound is not None), default=None)
