"""Z39.50, version 3. Bare numbers in the code are the context tags of the standard's ASN.1."""
