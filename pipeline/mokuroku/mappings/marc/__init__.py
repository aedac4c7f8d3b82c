"""MARC 21 and older JAPAN/MARC to the model."""
