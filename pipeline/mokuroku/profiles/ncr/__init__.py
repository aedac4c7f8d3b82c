"""NCR's vocabulary, chapters and levels."""
