"""Trials: writing, counting, correcting and finding them."""
