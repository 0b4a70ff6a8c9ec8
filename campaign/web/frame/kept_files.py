"""Files that a page needs again, such as an upload or a chart. The server keeps them for an hour."""

import os
import re
from dataclasses import dataclass
from itertools import chain, repeat
from pathlib import Path

from flask import request
from werkzeug.datastructures import FileStorage

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import shortened
from campaign.web.frame.context import site

MOST_FILES = 5_000
TOO_MANY_FILES = f"One upload can hold {MOST_FILES:,} files. Send them in several parts."
_LONGEST_NAME = 200


@dataclass(frozen=True)
class KeptFile(os.PathLike[str]):
    """A saved upload, which messages call by the name that it came with."""

    path: Path
    name: str

    def __fspath__(self) -> str:
        return str(self.path)

    def __str__(self) -> str:
        return self.name


def kept_path(folder: str, filename: str) -> Path | None:
    """`folder` comes from the browser, so only a name that `Site.new_folder` could have given is looked up."""
    if re.fullmatch(r"\d{1,12}-\w{1,32}", folder, re.ASCII) and (path := site().scratch / folder / filename).is_file():
        return path
    return None


def uploaded(field: str) -> KeptFile | None:
    """The file just sent in `field`, or else the one that the fields FIELD_kept and FIELD_name stand for."""
    if (sent := request.files.get(field)) and sent.filename:
        return _keep(sent, field)
    if not (folder := request.form.get(f"{field}_kept")):
        return None
    return _kept(folder, field, request.form.get(f"{field}_name", ""))


def all_uploaded(field: str, folders: str, names: str) -> list[KeptFile]:
    """The files just sent in `field`, or else those that the repeated fields `folders` and `names` stand for."""
    if sent := [file for file in request.files.getlist(field) if file.filename]:
        if len(sent) > MOST_FILES:
            raise InvalidInputError(TOO_MANY_FILES)
        return [_keep(file, field) for file in sent]
    called = chain(request.form.getlist(names), repeat(""))
    return [_kept(folder, field, name) for folder, name in zip(request.form.getlist(folders), called, strict=False)]


def _keep(sent: FileStorage, field: str) -> KeptFile:
    sent.save(saved := site().new_folder() / field)
    return KeptFile(saved, shortened(sent.filename or field, _LONGEST_NAME))


def _kept(folder: str, field: str, name: str) -> KeptFile:
    if not (path := kept_path(folder, field)):
        raise InvalidInputError("The file is no longer on the server. Choose it again.")
    return KeptFile(path, shortened(name, _LONGEST_NAME) or field)
