"""The web app and its API. Each view parses a request, calls a service and shows the result."""
