"""Documents written to a folder, and kept current there."""
