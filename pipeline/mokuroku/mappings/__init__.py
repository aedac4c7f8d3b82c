"""Source records to the model: one table per source format."""
