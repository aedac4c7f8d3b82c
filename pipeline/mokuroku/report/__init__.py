"""The account of a run, in each form."""
