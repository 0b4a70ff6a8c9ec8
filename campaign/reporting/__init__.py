"""Certificates, reports, charts and the sentences that they share with the terminal, from plain records."""
