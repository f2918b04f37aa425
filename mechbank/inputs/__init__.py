"""People's files and typing: tables, encodings, numbers, units, names."""
