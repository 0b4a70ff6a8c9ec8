"""The Weibull law, fitted by maximum likelihood, with bounds by Lawless's conditional method.

Given the shape b, Σ(t/scale)^b is a gamma variable. Each bound averages that over the distribution of b, which makes
it exact for complete data.
"""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.special import gammainc, gammaincc, gammainccinv, gammaincinv, gammaln

from campaign.stats.life.lifetimes import B10_SURVIVAL, Fit, Floats, Lifetimes, crossing, safe_exp

_GRID_POINTS = 301
B10_LOG_HAZARD = math.log(-math.log(B10_SURVIVAL))


@dataclass(frozen=True)
class WeibullFit(Fit):
    """The Weibull law, R(t) = exp(−(t/scale)^shape), fitted to lifetimes. `Fit` explains the shared fields.

    shape, shape_lower, shape_upper: the shape, and its bounds. Above 1, units wear out.
    scale, scale_lower, scale_upper: the time by which 63.2% have failed, and its bounds.
    """

    shape: float | None = None
    shape_lower: float | None = None
    shape_upper: float | None = None
    scale: float | None = None
    scale_lower: float | None = None
    scale_upper: float | None = None

    def cumulative_hazard(self, times: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return np.asarray((times / (self.scale or math.inf)) ** (self.shape or 1))


class _Sample:
    """Lifetimes as log-times, measured from the longest so that no power of a time overflows."""

    def __init__(self, data: Lifetimes) -> None:
        self.origin, self.failures, self._units = math.log(data.times[-1]), data.failures, data.units
        self._logs = np.log(data.times / data.times[-1])
        self.failed_logs = float(data.failed @ self._logs)

    def log_total(self, shape: float) -> float:
        """ln Σ t^b."""
        return math.log(self._units @ np.exp(shape * self._logs))

    def profile(self, log_shape: float) -> float:
        """The log-likelihood at the best scale for this shape, less a constant."""
        shape = math.exp(log_shape)
        return self.failures * (log_shape - self.log_total(shape)) + shape * self.failed_logs

    def log_likelihood(self, log_shape: float) -> float:
        """That at the best scale for this shape."""
        return self.profile(log_shape) - self.failed_logs + self.failures * (math.log(self.failures) - 1 - self.origin)

    def descent(self, log_shape: float) -> float:
        """Zero at the best shape, and rising."""
        weights = self._units * np.exp(math.exp(log_shape) * self._logs)
        return float(weights @ self._logs / weights.sum()) - math.exp(-log_shape) - self.failed_logs / self.failures


def fit(data: Lifetimes, risk: float, at: float | None) -> WeibullFit:
    if not data.failures:
        return WeibullFit(problem="no unit failed, so its shape is unknown")
    sample = _Sample(data)
    if not sample.failed_logs:
        return WeibullFit(problem="every failure is at the longest time, so its shape would be infinite")
    log_shape, failures = crossing(sample.descent, 0.0), data.failures
    shape = math.exp(log_shape)
    log_scale = sample.origin + (sample.log_total(shape) - math.log(failures)) / shape
    log_likelihood = sample.log_likelihood(log_shape)
    found = WeibullFit(
        log_likelihood=log_likelihood, aic=4 - 2 * log_likelihood, shape=shape, **_figures(shape, log_scale, at)
    )
    if failures < 2:
        return replace(found, problem="one failure is too few to give bounds")
    return _with_bounds(found, sample, log_shape, not data.complete, risk, at)


def fit_of_shape(data: Lifetimes, risk: float, at: float | None, shape: float) -> WeibullFit:
    """Weibayes: with the shape given and r failures, the scale is at least (2Σt^b / χ²⁻¹(γ; 2r + 2))^(1/b)."""
    sample, failures = _Sample(data), data.failures

    def figures(expected_failures: float, suffix: str, *names: str) -> dict[str, Any]:
        log_scale = sample.origin + (sample.log_total(shape) - math.log(expected_failures)) / shape
        return {name + suffix: value for name, value in _figures(shape, log_scale, at).items() if name in names}

    every = "scale", "mean", "b10", "reliability"
    found = WeibullFit(shape=shape, **figures(gammainccinv(failures + 1, risk), "_lower", *every))
    if not failures:
        return replace(found, problem="no unit failed, so there are only bounds")
    log_likelihood = sample.log_likelihood(math.log(shape))
    estimates = figures(failures, "", *every) | figures(gammaincinv(failures, risk), "_upper", "scale", "mean")
    return replace(found, log_likelihood=log_likelihood, aic=2 - 2 * log_likelihood, **estimates)


def _figures(shape: float, log_scale: float, at: float | None) -> dict[str, Any]:
    return {
        "scale": safe_exp(log_scale),
        "mean": safe_exp(log_scale + math.lgamma(1 + 1 / shape)),
        "b10": safe_exp(log_scale + B10_LOG_HAZARD / shape),
        "reliability": None if at is None else math.exp(-safe_exp(shape * (math.log(at) - log_scale))),
    }


def _with_bounds(
    found: WeibullFit, sample: _Sample, best: float, censored: bool, risk: float, at: float | None
) -> WeibullFit:
    def log_density(log_shape: float) -> float:
        return sample.profile(log_shape) - log_shape

    floor = log_density(best) - 25
    left, right = crossing(lambda x: log_density(x) - floor, best), crossing(lambda x: floor - log_density(x), best)
    log_shapes = np.linspace(left, right, _GRID_POINTS)
    shapes = np.exp(log_shapes)
    log_totals = np.array([sample.log_total(shape) for shape in shapes])
    density = np.exp(sample.failures * (log_shapes - log_totals) + shapes * sample.failed_logs - log_shapes - floor)
    # The method is exact for a test that ends at a failure. One that ends at a set time says a little more about the
    # shape and less about the rate. Censored data may be either, so each bound is the wider of the two readings.
    weights = np.array([density, density * shapes / shapes[-1]] if censored else [density])
    weights /= weights.sum(axis=1, keepdims=True)
    below = np.cumsum(weights, axis=1) - weights / 2

    def exposure(log_time: float, log_hazard: Floats | float) -> Floats:
        """Σ(t/scale)^b if the cumulative hazard at this time were as given."""
        return np.asarray(np.exp(np.minimum(log_hazard + log_totals - shapes * log_time, 700)))

    def chance_worse(log_time: float, log_hazard: Floats | float) -> float:
        return float(max(weights @ gammaincc(sample.failures + censored, exposure(log_time, log_hazard))))

    def chance_better(log_time: float, log_hazard: Floats | float) -> float:
        return float(max(weights @ gammainc(sample.failures, exposure(log_time, log_hazard))))

    def lower(log_hazard: Floats | float) -> float:
        return safe_exp(sample.origin + crossing(lambda x: chance_worse(x, log_hazard) - risk, 0.0))

    def upper(log_hazard: Floats | float) -> float:
        return safe_exp(sample.origin + crossing(lambda x: risk - chance_better(x, log_hazard), 0.0))

    reliability = None
    if at is not None:
        log_time = math.log(at) - sample.origin
        reliability = math.exp(-safe_exp(crossing(lambda x: risk - chance_worse(log_time, x), 0.0)))
    at_mean = shapes * gammaln(1 + 1 / shapes)
    return replace(
        found,
        shape_lower=math.exp(np.interp(risk, below[0], log_shapes)),
        shape_upper=math.exp(np.interp(1 - risk, below[-1], log_shapes)),
        scale_lower=lower(0.0),
        scale_upper=upper(0.0),
        mean_lower=lower(at_mean),
        mean_upper=upper(at_mean),
        b10_lower=lower(B10_LOG_HAZARD),
        reliability_lower=reliability,
    )
