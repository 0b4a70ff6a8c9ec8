"""Logins, accounts and settings."""
