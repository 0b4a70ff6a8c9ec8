"""The verdict, and all that follows from it."""
