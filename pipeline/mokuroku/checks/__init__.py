"""What a profile cannot see."""
