"""Bytes to source records."""
