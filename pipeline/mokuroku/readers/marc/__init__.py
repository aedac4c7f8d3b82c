"""MARC in each of its forms."""
