"""Fitting every law of life to the same data, and ranking them."""

from dataclasses import dataclass, field
from decimal import Decimal

from campaign.basics.values import complement
from campaign.stats.life import exponential, interval_fits, lambda_law, weibull
from campaign.stats.life.exponential import ExponentialFit
from campaign.stats.life.lambda_law import LambdaFit
from campaign.stats.life.lifetimes import Lifetimes
from campaign.stats.life.weibull import WeibullFit

# The usual reading of AIC: a model this close to the best has about as much support.
CLOSE_AIC = 2.0

AnyFit = LambdaFit | WeibullFit | ExponentialFit


@dataclass(frozen=True)
class Models:
    """Each law of life, fitted to the same data: `lambda_` (the λ-law), `weibull` and `exponential`."""

    lambda_: LambdaFit
    weibull: WeibullFit
    exponential: ExponentialFit

    def by_name(self) -> dict[str, AnyFit]:
        return {"lambda": self.lambda_, "weibull": self.weibull, "exponential": self.exponential}


@dataclass(frozen=True)
class LifeModel:
    """Laws of life, fitted to times to failure and compared.

    units: how many units were observed, failed or not.
    failures: how many of them failed.
    confidence: the confidence of each one-sided bound.
    at: the time at which each fit gives a reliability, if one was asked for.
    best: "lambda", "weibull" or "exponential": the law with the least AIC. None if none could be fitted.
    ranking: the fitted laws, from the best.
    rivals: the laws that the data cannot tell from the best, being within 2 of its AIC.
    models: the fits themselves.
    warnings: doubts about the data and the inputs.
    interval_failures: how many of the failures are known only to lie between two inspections.
    columns: for a file, the header of the column that was used for each role, or its number if it has none.
    unused_columns: the file's other columns.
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


def fit_all(data: Lifetimes, risk: Decimal, at: float | None, warnings: tuple[str, ...] = ()) -> LifeModel:
    given = data, float(risk), at
    if data.inspected:
        models = Models(
            interval_fits.fit_lambda(*given), interval_fits.fit_weibull(*given), interval_fits.fit_exponential(*given)
        )
    else:
        models = Models(lambda_law.fit(*given), weibull.fit(*given), exponential.fit(*given))
    scores = {name: fit.aic for name, fit in models.by_name().items() if fit.aic is not None}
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
    )
