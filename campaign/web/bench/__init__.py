"""The bench, where a tester records results."""
