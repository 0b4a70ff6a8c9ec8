"""Imports: their records, and the trials that each one wrote."""
