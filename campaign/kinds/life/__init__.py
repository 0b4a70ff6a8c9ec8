"""Life tests: units run for a time, which a law of life turns into missions."""
