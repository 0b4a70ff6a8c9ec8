"""Recording trials and fixes, and correcting them."""
