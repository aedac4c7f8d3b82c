"""The model as MARC."""
