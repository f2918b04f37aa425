"""Random variants and self-tests, and issuing them to a roster."""
