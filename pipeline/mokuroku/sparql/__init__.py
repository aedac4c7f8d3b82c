"""Queries within their limits, and external stores."""
