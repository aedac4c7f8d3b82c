"""What a catalogue is made of. Imports nothing else of ours."""
