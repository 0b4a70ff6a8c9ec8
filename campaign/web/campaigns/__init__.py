"""The pages of campaigns and programmes."""
