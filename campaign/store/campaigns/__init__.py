"""Campaigns and programmes: their requirements, objects and series."""
