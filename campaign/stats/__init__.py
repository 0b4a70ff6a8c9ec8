"""The mathematics: pure functions and frozen results. Every bound is one-sided."""
