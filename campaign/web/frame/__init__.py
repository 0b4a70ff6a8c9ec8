"""What every page shares: access, forms, lists, labels and errors."""
