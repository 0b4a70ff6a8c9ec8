"""Fitting a law with a free shape and level, with bounds from the likelihood ratio."""

import math
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import ndtri

from campaign.stats.life.interval_likelihood import Likelihood
from campaign.stats.life.lifetimes import Fit, Floats, Lifetimes, crossing

_LOG_SHAPE_LIMIT = 9.0
# Closer together near the ends, where the region's edge turns fastest.
_GRID = (1 - np.cos(np.linspace(0, np.pi, 25))) / 2

_Fit = TypeVar("_Fit", bound=Fit)
# From shapes and levels, each figure of the law by its name in the fit.
Figures = Callable[[Floats, Floats], dict[str, list[float]]]


def fit(
    result: type[_Fit], likelihood: Likelihood, figures: Figures, data: Lifetimes, risk: float, widening: float = 1
) -> _Fit:
    """Each figure gets the bounds that `result` has a field for. There must be a failure."""
    if data.last_seen_working <= data.times[data.failed > 0][0]:
        return result(problem="all units could have the same life, so its shape is unknown")

    def profile(log_shape: float) -> float:
        return likelihood.profile(math.exp(log_shape))

    limits = -_LOG_SHAPE_LIMIT, _LOG_SHAPE_LIMIT
    best = float(minimize_scalar(lambda x: -profile(x), bounds=limits, options={"xatol": 1e-9}).x)
    shown_by = "inspections" if data.inspected else "times"
    if abs(best) > _LOG_SHAPE_LIMIT - 1:
        return result(problem=f"the {shown_by} do not show its shape")
    shape, peak = math.exp(best), profile(best)
    at_best = figures(np.array([shape]), np.array([likelihood.best_level(shape)]))
    found: dict[str, Any] = {"log_likelihood": peak, "aic": 4 - 2 * peak}
    found |= {name: values[0] for name, values in at_best.items()}
    if data.failures < 2:
        return result(**found, problem="one failure is too few to give bounds")
    floor = peak - drop(risk, data.failures, widening)
    left = crossing(lambda x: profile(min(x, best)) - floor, best, _LOG_SHAPE_LIMIT)
    right = crossing(lambda x: floor - profile(max(x, best)), best, _LOG_SHAPE_LIMIT)
    if math.isinf(right - left):
        return result(**found, problem=f"the {shown_by} say too little about its shape to give bounds")
    # Each bound is its figure's extreme on the edge of the region where the log-likelihood is above the floor.
    shapes = np.exp(left + (right - left) * _GRID)
    levels = np.array([likelihood.levels_at(shape, floor) for shape in shapes])
    for name, values in figures(np.repeat(shapes, 2), levels.ravel()).items():
        bounds = {f"{name}_lower": min(values), f"{name}_upper": max(values)}
        found |= {field: bound for field, bound in bounds.items() if hasattr(result, field)}
    return result(**found)


def drop(risk: float, failures: int, widening: float) -> float:
    """How far the log-likelihood falls at a bound.

    The usual normal deviate misses too often when failures are few. It is raised by widening/√r standard errors:
    as a rule by half a failure, or 0.5/√r, for each parameter.
    """
    return (max(float(-ndtri(risk)), 0) + widening / math.sqrt(failures)) ** 2 / 2
