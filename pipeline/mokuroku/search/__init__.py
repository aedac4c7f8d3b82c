"""Folding, the index, and the one query tree that the web, CQL and Z39.50 all produce."""
