"""What new records change in a catalogue: which book each one is, what becomes of each URI, and what must stop a run."""
