"""The states of a system under threats, as tables."""

from typing import TYPE_CHECKING

from campaign.basics.formats import figure
from campaign.basics.summary import Grid

if TYPE_CHECKING:
    from campaign.stats.threats.closed_form import TimeToFailure

# A wider matrix does not fit a printed page.
MOST_COLUMNS = 8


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
        return Grid("Transitions", ["~From", "~To", ">Probability"], rows, "Every other transition has no chance.")
    return Grid(
        "Transition matrix",
        ["~From state", *(f">To {number}" for number in range(1, len(states) + 1))],
        [
            [f"{number}. {origin}", *(chances.get((origin, target), "0") for target in states)]
            for number, origin in enumerate(states, 1)
        ],
        "Each row gives the chances of the next step's state. A failure is never left.",
    )
