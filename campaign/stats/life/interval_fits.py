"""The λ, Weibull and exponential laws, fitted to failures found at inspections, with likelihood-ratio bounds."""

import math
from dataclasses import asdict
from functools import partial

import numpy as np
from scipy.special import gammaln

from campaign.stats.life import lambda_law, two_parameters
from campaign.stats.life.exponential import ExponentialFit
from campaign.stats.life.interval_likelihood import LAMBDA, WEIBULL, Curve, HazardLikelihood
from campaign.stats.life.lambda_law import LambdaFit
from campaign.stats.life.lifetimes import B10_SURVIVAL, Fit, Floats, Lifetimes, safe_exp
from campaign.stats.life.weibull import B10_LOG_HAZARD, WeibullFit

_NO_SURVIVOR = "every unit had failed by its first inspection, so the data do not show how short the life is"
# No unit survives to this age, and a greater one would overflow.
_OLDEST = 700


def fit_exponential(data: Lifetimes, risk: float, at: float | None) -> ExponentialFit:
    if not data.last_seen_working:
        return ExponentialFit(problem=_NO_SURVIVOR)
    shared, _ = _with_fixed_shape(data, WEIBULL, 1, risk, at, mean=1, b10=-math.log(B10_SURVIVAL))
    return ExponentialFit(**asdict(shared))


def fit_lambda(data: Lifetimes, risk: float, at: float | None) -> LambdaFit:
    if not data.last_seen_working:
        return LambdaFit(problem=_NO_SURVIVOR)
    shared, scales = _with_fixed_shape(data, LAMBDA, 2, risk, at, lambda_law.MEAN, lambda_law.B10)
    lower, best, upper = (safe_exp(-2 * math.log(scale)) if scale else math.inf for scale in scales)
    return LambdaFit(**asdict(shared), lambda_squared=best, lambda_squared_lower=lower, lambda_squared_upper=upper)


def fit_weibull(data: Lifetimes, risk: float, at: float | None) -> WeibullFit:
    likelihood = HazardLikelihood(data, WEIBULL)
    return two_parameters.fit(WeibullFit, likelihood, partial(_weibull_figures, likelihood.origin, at), data, risk)


def fit_weibull_of_shape(data: Lifetimes, risk: float, at: float | None, shape: float) -> WeibullFit:
    if not data.last_seen_working:
        return WeibullFit(shape=shape, problem=_NO_SURVIVOR)
    mean, b10 = safe_exp(math.lgamma(1 + 1 / shape)), math.exp(B10_LOG_HAZARD / shape)
    shared, (longest, likeliest, shortest) = _with_fixed_shape(data, WEIBULL, shape, risk, at, mean, b10)
    return WeibullFit(**asdict(shared), shape=shape, scale=likeliest, scale_lower=shortest, scale_upper=longest)


def _with_fixed_shape(
    data: Lifetimes, curve: Curve, shape: float, risk: float, at: float | None, mean: float, b10: float
) -> tuple[Fit, list[float]]:
    """The fit, and the longest, likeliest and shortest scale in u = (t/scale)^shape. `mean` and `b10` are in scales."""
    likelihood = HazardLikelihood(data, curve)
    level = likelihood.best_level(shape)
    peak = likelihood.value(shape, level)
    least, greatest = likelihood.levels_at(shape, peak - two_parameters.drop(risk, data.failures, widening=0.5))
    longest, likeliest, shortest = (safe_exp(likelihood.origin - each / shape) for each in (least, level, greatest))

    def survival(own_level: float) -> float | None:
        if at is None:
            return None
        age = min(shape * (math.log(at) - likelihood.origin) + own_level, _OLDEST)
        return math.exp(-curve.hazard(np.exp([age]))[0])

    fit = Fit(
        log_likelihood=peak,
        aic=2 - 2 * peak,
        mean=mean * likeliest,
        mean_lower=mean * shortest,
        mean_upper=mean * longest,
        b10=b10 * likeliest,
        b10_lower=b10 * shortest,
        reliability=survival(level),
        reliability_lower=survival(greatest),
    )
    return fit, [longest, likeliest, shortest]


def _weibull_figures(origin: float, at: float | None, shapes: Floats, levels: Floats) -> dict[str, list[float]]:
    log_scales = origin - levels / shapes
    logs = {
        "scale": log_scales,
        "mean": log_scales + gammaln(1 + 1 / shapes),
        "b10": log_scales + B10_LOG_HAZARD / shapes,
    }
    figures = {
        "shape": list(map(float, shapes)),
        **{name: list(map(safe_exp, values)) for name, values in logs.items()},
    }
    if at is not None:
        figures["reliability"] = [math.exp(-safe_exp(age)) for age in shapes * (math.log(at) - log_scales)]
    return figures
