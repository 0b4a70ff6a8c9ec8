"""Sample sizes for numbers and arrays."""

from collections.abc import Callable
from typing import Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from campaign.basics.errors import InvalidInputError
from campaign.basics.values import Number, probability, whole
from campaign.stats.pass_fail import arrays
from campaign.stats.pass_fail.binomial import MAX_FAILURES

_Value = TypeVar("_Value")


@overload
def sample_size(reliability: Number, risk: Number, failures: int = 0) -> int: ...  # type: ignore[overload-overlap]
@overload
def sample_size(reliability: ArrayLike, risk: ArrayLike, failures: ArrayLike = 0) -> NDArray[np.int64]: ...
def sample_size(reliability: Any, risk: Any, failures: Any = 0) -> Any:
    """The number of trials that shows a reliability: an int for numbers, and an array for arrays, which broadcast.

    It is the least n with P(Binomial(n, 1 − reliability) ≤ failures) ≤ risk, exactly.

    reliability: the reliability to show.
    risk: the accepted chance of passing a system that falls short.
    failures: the failures allowed.

    Raises InvalidInputError if a value is out of range, or the shapes do not broadcast.

    >>> sample_size(0.9, 0.1), sample_size([[0.9], [0.99]], 0.1, [0, 1, 2]).tolist()
    (22, [[22, 38, 52], [230, 388, 531]])
    """
    reliabilities, reliability_at = _distinct(reliability, lambda value: probability(value, "reliability"))
    risks, risk_at = _distinct(risk, lambda value: probability(value, "risk"))
    allowances, allowance_at = _distinct(failures, lambda value: whole(value, "number of failures", most=MAX_FAILURES))
    try:
        places = np.broadcast_arrays(reliability_at, risk_at, np.array(allowances, dtype=np.int64)[allowance_at])
    except ValueError:
        shapes = f"{reliability_at.shape}, {risk_at.shape} and {allowance_at.shape}"
        raise InvalidInputError(f"The shapes of reliability, risk and failures do not broadcast: {shapes}.") from None
    found = arrays.least_trials(reliabilities, risks, *(place.ravel() for place in places)).reshape(places[0].shape)
    return found if found.ndim else int(found)


def _distinct(values: Any, read: Callable[[Any], _Value]) -> tuple[list[_Value], NDArray[np.intp]]:
    """Each distinct value read once, and every cell's place among them."""
    array = np.asarray(values)
    if array.dtype == object:
        return [read(value) for value in array.flat], np.arange(array.size).reshape(array.shape)
    distinct, places = np.unique(array, return_inverse=True)
    return [read(value) for value in distinct], places.reshape(array.shape)
