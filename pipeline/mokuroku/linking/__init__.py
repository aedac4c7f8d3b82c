"""Headings to authorities, and records to headings."""
