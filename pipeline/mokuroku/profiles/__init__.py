"""The vocabulary, description set profiles, their SHACL, and validation."""
