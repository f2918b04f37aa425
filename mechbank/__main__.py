"""``python -m mechbank``."""

from mechbank.cli import main

main()
