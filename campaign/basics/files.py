"""Users' files. Output is written whole or not at all. No database is overwritten, and none in use is opened."""

import os
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from campaign.basics import host
from campaign.basics.errors import CampaignError, InvalidInputError
from campaign.basics.text import listing, quoted

FilePath = str | os.PathLike[str]

SQLITE_MAGIC = b"SQLite format 3\x00"
_COMPANIONS = ("-wal", "-shm", "-journal")

_databases_in_use: dict[int, str] = {}


def mark_in_use(database: Path, user: object) -> None:
    """Keep this module from opening an SQLite database and its companion files, for as long as `user` exists.

    On POSIX, closing a file drops every lock that the process has on it, SQLite's included. Another process would then
    take itself for the last user, and delete the write-ahead log with the commits in it.
    """
    _databases_in_use[id(user)] = os.path.realpath(database)
    weakref.finalize(user, _databases_in_use.pop, id(user), None)


def refuse_if_in_use(path: FilePath) -> None:
    if _is_in_use(path):
        raise InvalidInputError(f"{quoted(path)} is a file of the database itself, and is not read. Leave it out.")


def resource_folder(name: str) -> Path:
    """`templates` or `migrations`: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    shipped = package / f"_{name}"
    return shipped if shipped.is_dir() else package.parent / name


def temporary_root() -> Path:
    """The system's folder for temporary files. Windows removes that of a remote session, even under a server."""
    import tempfile

    root = Path(tempfile.gettempdir())
    root.mkdir(mode=0o700, parents=True, exist_ok=True)
    return root


def suffix_among(path: FilePath, *allowed: str) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in allowed:
        raise InvalidInputError(
            f"Cannot tell what to write to {quoted(path)}. The known endings are {listing(allowed)}."
        )
    return suffix


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """Yield a scratch file that takes the place of `path` if the block succeeds."""
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        if target.exists() and not target.is_file():
            raise InvalidInputError(f"{quoted(path)} is not an ordinary file. Give a file name.")
        if _belongs_to_database(target):
            raise InvalidInputError(f"{quoted(path)} belongs to a database and is never overwritten. Use another name.")
        _fail_if_held(target)
        scratch.touch(exist_ok=False)
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        scratch.replace(target)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_file(path: FilePath, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def exists(path: FilePath) -> bool:
    """False also for a name that is too long to exist."""
    return os.path.lexists(path)


def read_start(path: FilePath, size: int) -> bytes:
    """The first `size` bytes, or all of a shorter file."""
    refuse_if_in_use(path)
    try:
        with Path(path).open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise unreadable(path, error) from None


def read_file(path: FilePath, most_bytes: int, kind: str) -> bytes:
    content = read_start(path, most_bytes + 1)
    if len(content) > most_bytes:
        raise InvalidInputError(f"{quoted(path)} is over {most_bytes >> 20} MB, which no {kind} is.")
    return content


def unwritable(path: FilePath, error: OSError) -> CampaignError:
    advice = _advice_if_held(path, error) or "Choose a folder that exists and has room."
    return CampaignError(f"Cannot write {quoted(path)}: {error.strerror or error}. {advice}")


def unreadable(path: FilePath, error: OSError) -> InvalidInputError:
    advice = _advice_if_held(path, error) or "Check the file's name and place."
    return InvalidInputError(f"Cannot read {quoted(path)}: {error.strerror or error}. {advice}")


def _fail_if_held(target: Path) -> None:
    """Windows replaces no file that is open or read-only. That must show before a certificate is issued for it."""
    if host.is_windows() and target.exists():
        target.open("rb+").close()
        target.replace(target)


def _advice_if_held(path: FilePath, error: OSError) -> str | None:
    """Windows reports a file that another program holds as it does a lack of permission."""
    if host.is_windows() and isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113
        return "If it is open in Excel or another program, close it there and try again. If not, check its permissions."
    return None


def _belongs_to_database(target: Path) -> bool:
    name = target.name.rpartition("-")[0]
    owner = target.with_name(name) if name and target.name.lower().endswith(_COMPANIONS) else target
    if _is_in_use(owner) or _is_in_use(target):
        return True
    if not owner.is_file():
        return False
    with owner.open("rb") as existing:
        return existing.read(len(SQLITE_MAGIC)) == SQLITE_MAGIC


def _is_in_use(path: FilePath) -> bool:
    """By the file's identity, since a link or another spelling reaches the same locks."""
    for database in set(_databases_in_use.copy().values()):
        for ending in ("", *_COMPANIONS):
            with suppress(OSError, ValueError):
                if Path(path).samefile(database + ending):
                    return True
    return False
