"""Tests of a mean time between failures: each object runs for a total time, and all share some failures."""
