"""Steps and formulas, the mechanics, and standard tables. No text layout and no user files."""
