"""Accounts, logins and forms that act once."""
