"""The database as a whole, and moving campaigns between databases."""
