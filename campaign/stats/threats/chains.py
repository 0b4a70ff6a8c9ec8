"""The time to failure of a general absorbing Markov chain.

A state's chance of staying put is always taken as what its other transitions leave over, and is never subtracted from.
That keeps full precision when failure is very rare.
"""

from collections.abc import Collection, Mapping, Sequence
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from campaign.stats.threats.closed_form import QUANTILES, TimeToFailure, Transition, curve_of

MAX_STATES = 1_000
_MOST_DOUBLINGS = 200

Floats = NDArray[np.float64]


def time_to_failure(
    states: Sequence[str], transitions: Mapping[tuple[int, int], float], failures: Collection[int], at: int | None
) -> TimeToFailure:
    """The first state is the start. `transitions` is keyed by places in `states`."""
    moves = np.zeros((len(states), len(states)))
    for (origin, target), probability in transitions.items():
        moves[origin, target] = probability if origin != target and origin not in failures else 0
    failed = np.isin(np.arange(len(states)), list(failures))
    reachable = _spread(moves, np.arange(len(states)) == 0)
    can_fail = _spread(moves.T, failed)
    transient, certain = reachable & can_fail & ~failed, not (reachable & ~can_fail).any()

    mean = variance = float("inf")
    endings = np.zeros(failed.sum())
    if transient[0]:
        solve = _Fundamental(moves[np.ix_(transient, transient)], moves[np.ix_(transient, ~transient)].sum(axis=1))
        endings = solve(moves[np.ix_(transient, failed)])[0]
        if certain:
            with np.errstate(over="ignore", invalid="ignore"):
                means = solve(np.ones((transient.sum(), 1)))
                mean, square = float(means[0, 0]), float(solve(2 * means - 1)[0, 0])
            variance = max(square - mean * mean, 0.0)
    eventually = 1.0 if certain else min(float(endings.sum()), 1.0)

    walk = _Walk(moves, failed)
    quantiles = {share: walk.first_step(float(share)) if float(share) < eventually else None for share in QUANTILES}
    end = (walk.first_step(0.99 * eventually) if eventually else None) or at or 100
    return TimeToFailure(
        mean=mean,
        variance=variance,
        failure_probability=eventually,
        quantiles=quantiles,
        curve=curve_of(walk.survival, end),
        at=at,
        sound=None if at is None else float(walk.distribution(at)[0]),
        survival=None if at is None else walk.survival(at),
        start=states[0],
        endings=dict(zip(compress(states, failed), endings.tolist(), strict=True)),
        states=None if at is None else dict(zip(states, walk.distribution(at).tolist(), strict=True)),
        transitions=_as_solved(states, transitions, failures),
    )


def _as_solved(
    states: Sequence[str], transitions: Mapping[tuple[int, int], float], failures: Collection[int]
) -> tuple[Transition, ...]:
    """A failure is never left, whatever its rows say, and nor is a state that has none."""
    moves = {move: chance for move, chance in transitions.items() if chance and move[0] not in failures}
    moves |= {(state, state): 1.0 for state in set(range(len(states))) - {origin for origin, _ in moves}}
    return tuple(Transition(states[origin], states[target], moves[origin, target]) for origin, target in sorted(moves))


def _spread(moves: Floats, start: NDArray[np.bool_]) -> NDArray[np.bool_]:
    reached, frontier = start, start
    while frontier.any():
        frontier = (moves[frontier] > 0).any(axis=0) & ~reached
        reached = reached | frontier
    return reached


class _Fundamental:
    """The matrix (I − Q)⁻¹. It eliminates states in the manner of Grassmann, Taksar and Heyman: by sums alone."""

    def __init__(self, between: Floats, exits: Floats) -> None:
        self._moves, self._leaving = between, np.empty(exits.size)
        for state in range(exits.size):
            later = slice(state + 1, None)
            self._leaving[state] = exits[state] + between[state, later].sum()
            between[later, state] /= self._leaving[state]
            between[later, later] += np.outer(between[later, state], between[state, later])
            exits[later] += between[later, state] * exits[state]

    def __call__(self, columns: Floats) -> Floats:
        solved, size = columns.copy(), self._leaving.size
        for state in range(size):
            solved[state] += self._moves[state, :state] @ solved[:state]
        for state in reversed(range(size)):
            solved[state] = (solved[state] + self._moves[state, state + 1 :] @ solved[state + 1 :]) / self._leaving[
                state
            ]
        return solved


class _Walk:
    """The distribution over states at any step, from the chain's powers of two."""

    def __init__(self, moves: Floats, failed: NDArray[np.bool_]) -> None:
        self._failed, self._powers = failed, [self._completed(moves.copy())]

    def distribution(self, step: int) -> Floats:
        where = np.eye(1, self._failed.size)[0]
        for bit in range(step.bit_length()):
            if step >> bit & 1:
                where = where @ self._power(bit)
        return np.asarray(where)

    def survival(self, step: int) -> float:
        return min(float(self.distribution(step)[~self._failed].sum()), 1.0)

    def first_step(self, share: float) -> int | None:
        """The first step by which `share` has failed."""
        share *= 1 - 1e-14  # lets an exact tie count
        top = next((bit for bit in range(_MOST_DOUBLINGS) if self._power(bit)[0, self._failed].sum() >= share), None)
        if top is None:
            return None
        where, step = self.distribution(0), 0
        for bit in reversed(range(top)):
            if (further := where @ self._power(bit))[self._failed].sum() < share:
                where, step = further, step + (1 << bit)
        return step + 1

    def _power(self, bit: int) -> Floats:
        while len(self._powers) <= bit:
            self._powers.append(self._completed(self._powers[-1] @ self._powers[-1]))
        return self._powers[bit]

    @staticmethod
    def _completed(moves: Floats) -> Floats:
        """Where staying is likely, it is what the other moves leave. Elsewhere the product is the more exact."""
        staying = moves.diagonal().copy()
        np.fill_diagonal(moves, 0)
        rest = np.maximum(1 - moves.sum(axis=1), 0)
        np.fill_diagonal(moves, np.where(rest > 0.01, rest, staying) if staying.any() else rest)
        return moves
