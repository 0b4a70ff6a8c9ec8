"""The states at a step, and the matrix. All data is invented."""

from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import campaign


def write(name, *rows):
    Path(name).write_text("\n".join(rows), encoding="utf-8")
    return name


MATRIX = {
    "sound": ["0.7", "0.1", "0.2", 0],
    "meeting a": ["0.6", 0, 0, "0.4"],
    "meeting failed": [1, 0, 0, 0],
    "failed": [0, 0, 0, 1],
}
MOVES = [(origin, to, float(p)) for origin, row in MATRIX.items() for to, p in zip(MATRIX, row, strict=True) if p]


@pytest.mark.parametrize("step", [0, 1, 2, 37])
@pytest.mark.parametrize("chain", [False, True])
def test_the_states_at_a_step_follow_from_the_matrix(shell, chain, step):
    if chain:
        write("t.csv", "from,to,probability", *(",".join(map(str, move)) for move in MOVES[:-1]))
    else:
        write("t.csv", "name,probability,neutralised", "a,0.1,0.6", "failed,0.2,1")
    found = shell.json(f"threats t.csv --at {step} {'--chain' * chain}")
    exact = np.linalg.matrix_power(np.array([list(map(Fraction, row)) for row in MATRIX.values()]), step)[0]
    assert found["states"] == approx(dict(zip(MATRIX, map(float, exact), strict=True)), rel=1e-12, abs=0)
    assert [(move["from"], move["to"], move["probability"]) for move in found["transitions"]] == MOVES


def test_a_rare_failure_keeps_its_digits_and_no_step_gives_no_states():
    threats = write("t.csv", "name,probability,neutralised", "a,1e-20,0.5")
    assert campaign.threats(threats, at=3).states["failed"] == approx(1e-20, rel=1e-12, abs=0)
    assert campaign.threats(threats).states is None


def test_a_named_failure_is_never_left_in_the_matrix():
    chain = write("t.csv", "from,to,probability", "up,down,1", "down,up,1")
    found = campaign.threat_chain(chain, at=2, failure_states="down")
    assert (found.states, found.transitions[1:]) == ({"up": 0, "down": 1}, (campaign.Transition("down", "down", 1),))


@pytest.mark.parametrize(("threats", "title"), [(6, "Transition matrix"), (7, "Transitions")])
def test_the_page_has_the_matrix_or_a_list_of_its_entries(shell, threats, title):
    write("t.csv", "name,probability,neutralised", *(f"<b>{number},0.01,0.625" for number in range(threats)))
    assert title not in shell("threats t.csv -o t.html").stdout
    page = Path("t.html").read_text(encoding="utf-8")
    assert f"<h3>{title}</h3>" in page and page.count(">0.375<") == threats and "<b>" not in page
