"""The catalogue as data: its directory, its snapshots, and how records get into them."""
