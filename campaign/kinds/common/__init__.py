"""What several kinds of plan share, in files that are named as theirs are."""
