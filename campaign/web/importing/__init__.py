"""The mapping screen, through which files are imported."""
