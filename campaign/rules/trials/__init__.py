"""The rules for single trials: where each goes, when two are the same, and what each earns."""
