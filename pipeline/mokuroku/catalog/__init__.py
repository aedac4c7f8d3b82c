"""A catalogue directory: building it, publishing it and asking it."""
