"""The one declaration of each option of a plan, each particular and each field of a trial."""
