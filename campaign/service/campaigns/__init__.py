"""Declaring a campaign, and asking where it stands."""
