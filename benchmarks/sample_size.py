"""campaign.sample_size against repyability, on 100 reliabilities by 20 failure counts."""

import timeit

import numpy as np
from repyability import demonstration_sample_size

from campaign import sample_size

RELIABILITIES, FAILURES = np.linspace(0.8, 0.9999, 100), np.arange(20)


def ours():
    return sample_size(RELIABILITIES[:, None], 0.1, FAILURES).tolist()


def theirs():
    return [[demonstration_sample_size(float(r), 0.9, int(c)) for c in FAILURES] for r in RELIABILITIES]


def measure():
    """The best of five times for each, in seconds."""
    if ours() != theirs():
        raise SystemExit("The two disagree.")
    return tuple(min(timeit.repeat(side, number=1, repeat=5)) for side in (ours, theirs))
