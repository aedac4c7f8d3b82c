"""The model to RDF and text."""
