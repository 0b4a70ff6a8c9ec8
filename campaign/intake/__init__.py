"""Files to rows. This package knows nothing of the store."""
