"""The data folder holds password hashes and the secret key, so it is closed to the machine's other accounts."""

import stat
from contextlib import suppress
from pathlib import Path

_OTHERS = stat.S_IRWXG | stat.S_IRWXO


def keep_private(home: Path) -> None:
    """Make the folder, or close one that exists. On Windows, it has the permissions of the folder above."""
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    for path in (home, home / "secret-key", home / "broker", *home.glob("envelope.sqlite3*")):
        with suppress(OSError):  # it is not there, or is not ours to change
            mode = stat.S_IMODE(path.stat().st_mode)
            if mode & _OTHERS and not mode & stat.S_ISVTX:  # a sticky folder, such as /tmp, is everyone's
                path.chmod(mode & ~_OTHERS)


def private_database(path: Path) -> Path:
    """Make the file if it is missing, since SQLite would let anyone read it. Its side files take the same mode."""
    if not path.exists():
        path.touch(mode=0o600)
    return path
