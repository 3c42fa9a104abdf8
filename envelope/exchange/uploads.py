"""An upload as it was read. Between preview and acceptance the user holds it, as a token: nothing is stored."""

from datetime import timedelta
from pathlib import PurePath
from typing import Any

import msgspec
from django.core import signing
from django.core.files.uploadedfile import UploadedFile

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from envelope.exchange.archive import Archive
from envelope.exchange.found import Model, plain
from envelope.exchange.readers.formats import read_file
from envelope.exchange.restoring import read_archive

_LIFE = timedelta(days=1)


class Upload(msgspec.Struct):
    """Either another program's model or Envelope's own archive."""

    file_name: str
    model: Model | None = None
    archive: Archive | None = None

    @property
    def title(self) -> str:
        return PurePath(self.file_name).stem

    def token(self) -> str:
        return signing.dumps(self, salt=__name__, serializer=_Json, compress=True)


class _Json:
    def dumps(self, upload: Any) -> bytes:
        return msgspec.json.encode(upload)

    def loads(self, data: bytes) -> Any:
        return msgspec.json.decode(data, type=Upload)


def acceptable(file: UploadedFile | None) -> UploadedFile:
    """Refuse what can be refused without reading it."""
    if file is None:
        raise InputError("file", "required", "Choose an IDF, epJSON, gbXML, IFC or Envelope file.")
    if (file.size or 0) > limits.MODEL_BYTES:
        message = sentence(
            "The limit for a building model is {megabytes} MB. Export a part of it.",
            megabytes=limits.MODEL_BYTES // 1000000,
        )
        raise InputError("file", "too_large", message)
    return file


def read_upload(file: UploadedFile | None, user: Any, encoding: str | None = None) -> Upload:
    file = acceptable(file)
    found = read_file(file.read(), encoding, file.name or "")
    if isinstance(found, Model):
        return Upload(plain(file.name), model=found)
    return Upload(plain(file.name), archive=read_archive(found, user))


def upload_of(token: str) -> Upload:
    try:
        return signing.loads(token, salt=__name__, serializer=_Json, max_age=_LIFE)
    except (signing.BadSignature, msgspec.MsgspecError, UnicodeError):
        raise InputError(
            "token", "expired", "This preview is no longer valid. Send the file again."
        ) from None
