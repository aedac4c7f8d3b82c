"""The per-record work, and the runs that stream records through it."""
