"""What services reply."""
