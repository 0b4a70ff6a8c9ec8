"""One function for each use case, one transaction each. `campaign` exports them as the Python API."""
