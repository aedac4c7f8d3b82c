"""DC-NDL (RDF) to the model."""
