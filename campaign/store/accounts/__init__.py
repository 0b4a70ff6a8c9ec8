"""Accounts, and what the web servers share."""
