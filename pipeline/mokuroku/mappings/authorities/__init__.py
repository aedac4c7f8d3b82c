"""Authority records, in MARC 21, JAPAN/MARC(A) and RDF, to the model."""
