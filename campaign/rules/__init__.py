"""The requirement, series, verdict and next steps: pure functions of plain records."""
