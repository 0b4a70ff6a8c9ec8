"""The audit trail: writing evidence into it, replaying it and checking it."""
