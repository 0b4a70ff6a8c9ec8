"""The λ-law of life, S(t) = (1 + λ²t²)·e^(−λ²t²). `rate` is λ² throughout."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import gammaincc, gammainccinv, gammaincinv, ndtri

from campaign.stats.life.lifetimes import B10_SURVIVAL, Fit, Floats, Lifetimes, crossing

MEAN = math.gamma(2.5)
B10 = math.sqrt(gammainccinv(2, B10_SURVIVAL))


@dataclass(frozen=True)
class LambdaFit(Fit):
    """The λ-law, R(t) = (1 + λ²t²)·exp(−λ²t²), fitted to lifetimes. `Fit` explains the shared fields.

    The fields from `lambda_squared_unbiased` on exist for complete data only, and are taken at the fitted λ².

    lambda_squared, lambda_squared_lower, lambda_squared_upper: the most likely λ², and its bounds.
    lambda_squared_unbiased, unbiased_variance: the unbiased estimate of λ², and its variance.
    fisher_information: what the sample tells about λ².
    cramer_rao_limit: the least variance that an unbiased estimate can have.
    efficiency: that limit over `unbiased_variance`.
    """

    lambda_squared: float | None = None
    lambda_squared_lower: float | None = None
    lambda_squared_upper: float | None = None
    lambda_squared_unbiased: float | None = None
    unbiased_variance: float | None = None
    fisher_information: float | None = None
    cramer_rao_limit: float | None = None
    efficiency: float | None = None

    def cumulative_hazard(self, times: Floats) -> Floats:
        return hazard((self.lambda_squared or 0) * times**2)


def fit(data: Lifetimes, risk: float, at: float | None) -> LambdaFit:
    squares, failures = data.times**2, data.failures
    total = float(data.units @ squares)
    if not failures:
        upper = _upper_by_hazard(data, risk)
        return _from_upper(upper, at, problem="no unit failed, so there are only bounds")

    def log_likelihood(log_rate: float) -> float:
        ages = math.exp(log_rate) * squares
        failed = data.failed @ (math.log(2) + 2 * log_rate + 3 * np.log(data.times) - ages)
        return float(failed - data.censored @ hazard(ages))

    def excess_exposure(log_rate: float) -> float:
        ages = math.exp(log_rate) * squares
        return float(data.failed @ ages + data.censored @ (ages * (ages / (1 + ages)))) - 2 * failures

    rate = 2 * failures / total
    if data.complete:
        lower, upper = (float(inverse(2 * failures, risk)) / total for inverse in (gammaincinv, gammainccinv))
    else:
        rate = math.exp(crossing(excess_exposure, math.log(rate)))
        peak, deviate = log_likelihood(math.log(rate)), float(-ndtri(risk))

        def signed_root(shift: float) -> float:
            return math.copysign(math.sqrt(max(2 * (peak - log_likelihood(math.log(rate) + shift)), 0)), shift)

        lower = rate * math.exp(crossing(lambda shift: signed_root(shift) + deviate, 0))
        upper = rate * math.exp(crossing(lambda shift: signed_root(shift) - deviate, 0))
    found = replace(
        _from_upper(upper, at),
        log_likelihood=log_likelihood(math.log(rate)),
        aic=2 - 2 * log_likelihood(math.log(rate)),
        mean=MEAN / math.sqrt(rate),
        mean_upper=MEAN / math.sqrt(lower) if lower else None,
        b10=B10 / math.sqrt(rate),
        reliability=None if at is None else float(gammaincc(2, rate * at * at)),
        lambda_squared=rate,
        lambda_squared_lower=lower,
    )
    if not data.complete:
        return found
    return replace(
        found,
        lambda_squared_unbiased=(2 * failures - 1) / total,
        unbiased_variance=rate**2 / (2 * failures - 2) if failures > 1 else None,
        fisher_information=2 * failures / rate**2,
        cramer_rao_limit=rate**2 / (2 * failures),
        efficiency=(failures - 1) / failures,
    )


def with_covering_bounds(found: LambdaFit, data: Lifetimes, risk: float, at: float | None) -> LambdaFit:
    """The fit with lower bounds on life that hold. Under censoring, the likelihood ratio's miss too often."""
    if data.complete or data.inspected or not found.lambda_squared_upper:
        return found
    safe = _from_upper(max(found.lambda_squared_upper, _upper_by_hazard(data, risk)), at)
    bounds = ("mean_lower", "b10_lower", "reliability_lower", "lambda_squared_upper")
    return replace(found, **{name: getattr(safe, name) for name in bounds})


def _upper_by_hazard(data: Lifetimes, risk: float) -> float:
    """The λ² at which ΣH(λ²t²) = χ²⁻¹(γ; 2r + 2)/2. On the clock of that hazard, failures come at a constant rate."""
    squares, most = data.times**2, float(gammainccinv(data.failures + 1, risk))
    start = -math.log(float(data.units @ squares))
    return math.exp(crossing(lambda x: float(data.units @ hazard(math.exp(x) * squares)) - most, start, 300))


def _from_upper(upper: float, at: float | None, problem: str | None = None) -> LambdaFit:
    return LambdaFit(
        mean_lower=MEAN / math.sqrt(upper),
        b10_lower=B10 / math.sqrt(upper),
        reliability_lower=None if at is None else float(gammaincc(2, upper * at * at)),
        lambda_squared_upper=upper,
        problem=problem,
    )


def hazard(ages: Floats) -> Floats:
    """u − ln(1 + u), by its series where the difference would lose digits."""
    small = np.minimum(ages, 1e-4)
    return np.where(ages < 1e-4, small**2 * (1 / 2 - small / 3 + small**2 / 4), ages - np.log1p(ages))
