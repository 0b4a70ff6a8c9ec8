"""Crow's model of reliability growth, in which the first T of all testing is expected to have λT^β failures."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from statistics import NormalDist
from typing import NamedTuple

# The shapes that a fit to trials looks among.
_LOG_SHAPES = math.log(1e-3), math.log(1e3)
_STEPS = 60


class GrowthFit(NamedTuple):
    """β with its upper bound, λ, and the fitted failure rate of each series or, in time, at the end."""

    shape: float
    shape_upper: float
    scale: float
    rates: Sequence[float]


def in_time(failure_times: Sequence[float], total: float, confidence: float) -> GrowthFit | None:
    """None unless each failure has some time before it, and one has some after it."""
    if not failure_times or min(failure_times) <= 0 or min(failure_times) >= total:
        return None
    count, spread = len(failure_times), sum(math.log(total / time) for time in failure_times)
    shape = count / spread
    upper = _upper_bound(lambda log_shape: count * log_shape - spread * math.exp(log_shape), shape, confidence)
    return GrowthFit(shape, upper, _scale(count, total, shape), [count * shape / total])


def in_trials(trials: Sequence[int], failures: Sequence[int], confidence: float) -> GrowthFit | None:
    """Each series has some trials. None if the likelihood has no peak, as when only the first series has failures."""
    from scipy.optimize import minimize_scalar

    if not (any(failures[1:]) and any(failures[:-1])):
        return None

    def likelihood(log_shape: float) -> float:
        return _best_scale(_weights(trials, math.exp(log_shape)), trials, failures)[1]

    # The peak can be narrow, and lie beside a flat stretch that would mislead the search.
    low, high = _LOG_SHAPES
    step = (high - low) / _STEPS
    start = max((low + step * place for place in range(_STEPS + 1)), key=likelihood)
    peak = minimize_scalar(lambda at: -likelihood(at), bounds=(start - step, start + step), options={"xatol": 1e-9})
    shape = math.exp(peak.x)
    weights = _weights(trials, shape)
    expected, _ = _best_scale(weights, trials, failures)
    rates = [min(expected * weight, 1.0) for weight in weights]
    return GrowthFit(shape, _upper_bound(likelihood, shape, confidence), _scale(expected, sum(trials), shape), rates)


def _weights(trials: Sequence[int], shape: float) -> list[float]:
    """Each series' chance of failure in one trial, if one failure is expected in all."""
    reached = [0.0, *((end / sum(trials)) ** shape for end in accumulate(trials))]
    return [(end - start) / size for (start, end), size in zip(pairwise(reached), trials, strict=True)]


def _best_scale(weights: Sequence[float], trials: Sequence[int], failures: Sequence[int]) -> tuple[float, float]:
    """The failures to expect in all, and the log-likelihood then. No series' chance of failure can be above 1."""
    from scipy.optimize import brentq

    passes = [(size - failed, weight) for size, failed, weight in zip(trials, failures, weights, strict=True)]

    def slope(expected: float) -> float:
        return sum(failures) - sum(passed * expected * weight / (1 - expected * weight) for passed, weight in passes)

    most = (1 - 1e-12) / max(weights)
    expected = most if slope(most) >= 0 else brentq(slope, 0, most)
    of_failures = (
        failed * math.log(max(expected * weight, 1e-300)) for failed, weight in zip(failures, weights, strict=True)
    )
    return expected, sum(of_failures) + sum(passed * math.log1p(-expected * weight) for passed, weight in passes)


def _scale(expected: float, total: float, shape: float) -> float:
    """λ. With a large shape it is too small for a float, and T^β too large."""
    return math.exp(min(math.log(expected) - shape * math.log(total), 700))


def _upper_bound(likelihood: Callable[[float], float], shape: float, confidence: float) -> float:
    """The one-sided bound by the likelihood ratio. `likelihood` takes the logarithm of a shape."""
    from scipy.optimize import brentq

    if confidence <= 0.5:
        return shape
    low = math.log(shape)
    level = likelihood(low) - NormalDist().inv_cdf(min(confidence, 1 - 1e-15)) ** 2 / 2
    high = next((low + step for step in (0.5, 1, 2, 4, 8) if likelihood(low + step) < level), None)
    return math.inf if high is None else math.exp(brentq(lambda at: likelihood(at) - level, low, high))
