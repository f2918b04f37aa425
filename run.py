"""Install mechbank into .venv beside this file, then start the app; or run ``test``, or any other command."""

from __future__ import annotations

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
SCRIPTS = HOME / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / "python")
OLDEST_PYTHON = (3, 11)
WINDOWS_UKRAINIAN = 0x22


def in_own_language(english: str, ukrainian: str) -> str:
    """Chooses as `mechbank.language.system` does, which cannot be imported before it is installed."""
    chosen = os.environ.get("MECHBANK_LANG", "").strip().lower()[:2]
    settings = [chosen] if chosen in ("uk", "en") else []
    settings += filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")))
    is_ukrainian = bool(settings) and settings[0].lower().startswith("uk")
    if not settings and sys.platform == "win32":
        import ctypes

        windows = ctypes.windll.kernel32
        codes = (windows.GetUserDefaultUILanguage(), windows.GetUserDefaultLangID())
        is_ukrainian = any(code & 0x3FF == WINDOWS_UKRAINIAN for code in codes)
    return ukrainian if is_ukrainian else english


def say(english: str, ukrainian: str) -> None:
    """A pipe in a Western code page cannot take Cyrillic."""
    try:
        print(in_own_language(english, ukrainian), flush=True)
    except UnicodeEncodeError:
        print(english, flush=True)


def stop(english: str, ukrainian: str) -> NoReturn:
    sys.exit(in_own_language(english, ukrainian))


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
    say(
        "Installing mechbank into .venv; this is done once and takes a minute or so ...",
        "Встановлення mechbank у папку .venv; це потрібно лише раз і триває близько хвилини ...",
    )
    if not any(SCRIPTS.glob("pip*")):
        try:
            venv.create(HOME, with_pip=True)
        except (OSError, subprocess.CalledProcessError) as error:
            stop(
                f"{HOME} could not be made: {error}\n"
                "Move this folder to one that you can write to. On Debian or Ubuntu, install python3-venv.",
                f"Не вдалося створити {HOME}: {error}\n"
                "Перенесіть цю папку туди, де вам дозволено запис. У Debian чи Ubuntu встановіть python3-venv.",
            )
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}"]
    try:
        failed = subprocess.call(pip, cwd=ROOT)
    finally:
        link_relatively(HOME, ROOT)
    if failed:
        stop(
            "The installation failed; pip says why above. It needs the internet the first time.",
            "Встановити не вдалося; причину pip указав вище. Для першого запуску потрібен інтернет.",
        )
    stamp.write_text(wanted, encoding="ascii")


def python(*arguments: str, cwd: Path | None = None) -> int:
    # Ctrl-C reaches the child too, which must be left to clear up after itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call([PYTHON, "-m", *arguments], cwd=cwd)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        stop(
            "mechbank needs Python 3.11 or newer: https://www.python.org/downloads/",
            "Для mechbank потрібен Python 3.11 або новіший: https://www.python.org/downloads/",
        )
    arguments = arguments or ["app"]
    if sys.getfilesystemencoding() == "ascii":
        # Under this locale neither venv nor pip can work in a folder with a Cyrillic name.
        os.execve(sys.executable, [sys.executable, __file__, *arguments], {**os.environ, "PYTHONUTF8": "1"})
    if arguments[0] == "test":
        install("[test]")
        return python("pytest", "-q", "-n", "auto", "--dist", "worksteal", *arguments[1:], cwd=ROOT)
    install("")
    return python("mechbank", *arguments)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        stop(
            "\nStopped. Run the same command again to finish the installation.",
            "\nЗупинено. Щоб завершити встановлення, запустіть ту саму команду ще раз.",
        )
