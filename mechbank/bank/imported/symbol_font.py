"""Word writes a Greek letter as a Latin one in the font Symbol, or as that letter's code plus 0xF000."""

_SYMBOL_FONT = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£³¹»´×¥Ö®^¢",
        "αβχδεϕγηιφκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤≥≠≈×·∞√→⊥′",
        strict=True,
    )
)
FROM_SYMBOL_FONT = str.maketrans(_SYMBOL_FONT)
FROM_PRIVATE_CODES = {0xF000 + ord(typed): shown for typed, shown in _SYMBOL_FONT.items()} | {
    0xF000 + ord(sign): sign for sign in " 0123456789+-=<>()[]/.,°±"
}
