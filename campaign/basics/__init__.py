"""What every layer shares: errors, names, typed values, times, formats and output files."""
