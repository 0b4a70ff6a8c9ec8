"""The planner, and the calculators of models."""
