"""Install mechbank into .venv beside this file, then run the demo or the tests: ``python run.py demo|test``."""

from __future__ import annotations

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
SCRIPTS = HOME / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / "python")
OLDEST_PYTHON = (3, 11)


def install(extras: str) -> None:
    """Skipped when nothing has changed, so that a second run needs no network."""
    stamp = HOME / f"installed{extras}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text(encoding="ascii") == wanted:
        return
    print("Installing mechbank into .venv; this is done once and takes a minute or so ...", flush=True)
    if not any(SCRIPTS.glob("pip*")):
        try:
            venv.create(HOME, with_pip=True)
        except (OSError, subprocess.CalledProcessError) as error:
            sys.exit(
                f"{HOME} could not be made: {error}\n"
                "Move this folder to one that you can write to. On Debian or Ubuntu, install python3-venv."
            )
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}"]
    if subprocess.call(pip, cwd=ROOT):
        sys.exit("The installation failed; pip says why above. It needs the internet the first time.")
    stamp.write_text(wanted, encoding="ascii")


def python(*arguments: str, cwd: Path | None = None) -> int:
    # Ctrl-C reaches the child too, which must be left to clear up after itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call([PYTHON, "-m", *arguments], cwd=cwd)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("mechbank needs Python 3.11 or newer: https://www.python.org/downloads/")
    if not arguments:
        sys.exit("Usage: python run.py demo | test | any mechbank command")
    if arguments[0] == "test":
        install("[test]")
        return python("pytest", "-q", "-n", "auto", *arguments[1:], cwd=ROOT)
    install("")
    return python("mechbank", *arguments)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run the same command again to finish the installation.")
