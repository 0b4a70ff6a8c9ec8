"""Variables plans: the mean of a fixed sample must lie k deviations inside the limits, under a normal law."""
