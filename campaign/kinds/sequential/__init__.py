"""Sequential tests of one object, whose risk holds however often one looks. Only the totals matter."""
