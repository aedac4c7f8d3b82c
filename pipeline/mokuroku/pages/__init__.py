"""A snapshot and a path to a document; and the export of all of them."""
