"""Formulas as small expression trees: building, parsing, writing, evaluating and checking them."""
