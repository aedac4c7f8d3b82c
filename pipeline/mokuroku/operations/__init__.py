"""What the commands do with a catalogue. Each composes its storage with its pages."""
