"""Install mechbank into .venv beside this file, then start the app; or run ``test``, or any other command."""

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


def link_relatively(home: Path, root: Path) -> None:
    """pip records this folder's path as UTF-8, but Python before 3.13 may read it in the system's encoding. With a
    Cyrillic letter in the path it then misses the package, or does not start. A relative path is plain ASCII."""
    for pattern in ("Lib", "lib/*"):
        for link in home.glob(f"{pattern}/site-packages/*mechbank*.pth"):
            link.write_text(f"{os.path.relpath(root, link.parent)}\n", encoding="ascii")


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
    try:
        failed = subprocess.call(pip, cwd=ROOT)
    finally:
        link_relatively(HOME, ROOT)
    if failed:
        sys.exit("The installation failed; pip says why above. It needs the internet the first time.")
    stamp.write_text(wanted, encoding="ascii")


def python(*arguments: str, cwd: Path | None = None) -> int:
    # Ctrl-C reaches the child too, which must be left to clear up after itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call([PYTHON, "-m", *arguments], cwd=cwd)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("mechbank needs Python 3.11 or newer: https://www.python.org/downloads/")
    arguments = arguments or ["app"]
    if sys.getfilesystemencoding() == "ascii":
        # Under this locale neither venv nor pip can work in a folder with a Cyrillic name.
        os.execve(sys.executable, [sys.executable, __file__, *arguments], {**os.environ, "PYTHONUTF8": "1"})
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
