"""Pictures that belong to no kind of plan."""
