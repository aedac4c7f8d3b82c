"""Other processes: a pool for batches, and single workers that can be killed."""
