"""Approving, certifying, downloading and verifying."""
