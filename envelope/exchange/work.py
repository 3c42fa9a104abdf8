"""The steps of an import, as work that leaves the web process when the model is large."""

from functools import partial
from typing import Any

from django.core.files.uploadedfile import SimpleUploadedFile, UploadedFile

from calc.engine.core.results import Figures
from envelope.exchange.choices import ImportChoices
from envelope.exchange.importing import prepare_import, preview_of
from envelope.exchange.preview import ImportPreview
from envelope.exchange.storing import PreparedImport, store_import
from envelope.exchange.uploads import acceptable, read_upload, upload_of
from envelope.tasks.child import begin_step
from envelope.tasks.work import Work

_MOST_FILE_BYTES = 2_000_000
_MOST_TOKEN_CHARACTERS = 100_000
_PACKED = (b"PK", b"\x1f\x8b")  # zip and gzip, whose size says little
_IFC = b"ISO-10303-21"  # its library alone would stay in the web process as a hundred megabytes


class ImportedObject(Figures):
    id: str
    name: str


class Imported(Figures):
    assemblies: list[ImportedObject]
    project: ImportedObject | None


def reading_work(file: UploadedFile | None, user: Any, encoding: str | None) -> Work:
    """From a file to its `ImportPreview`."""
    file = acceptable(file)
    head = file.read(10_000)
    file.seek(0)
    return Work(
        kind="preview",
        name=file.name or "",
        user=user,
        is_large=(file.size or 0) > _MOST_FILE_BYTES or head.startswith(_PACKED) or _IFC in head,
        calculate=partial(_read, file.name or "", user, encoding),
        file=file,
    )


def preview_work(choices: ImportChoices, user: Any) -> Work:
    """From a token and the choices to their `ImportPreview`."""
    return Work(
        kind="preview",
        name=choices.name,
        user=user,
        is_large=len(choices.token) > _MOST_TOKEN_CHARACTERS,
        calculate=partial(_preview, choices, user),
    )


def import_work(choices: ImportChoices, user: Any) -> Work:
    """From a token and the choices to what is `Imported`, all or nothing."""
    return Work(
        kind="import",
        name=choices.name,
        user=user,
        is_large=len(choices.token) > _MOST_TOKEN_CHARACTERS,
        calculate=partial(_prepare, choices, user),
        store=partial(_store, user),
    )


def _read(name: str, user: Any, encoding: str | None, contents: bytes) -> ImportPreview:
    begin_step(0.1, "Reading the file")
    upload = read_upload(SimpleUploadedFile(name, contents), user, encoding)
    begin_step(0.7, "Calculating the assemblies")
    return preview_of(upload, user)


def _preview(choices: ImportChoices, user: Any) -> ImportPreview:
    begin_step(0.2, "Calculating the assemblies")
    return preview_of(upload_of(choices.token), user, choices)


def _prepare(choices: ImportChoices, user: Any) -> PreparedImport:
    begin_step(0.2, "Calculating the assemblies and the building")
    prepared = prepare_import(upload_of(choices.token), user, choices)
    begin_step(0.8, "Storing")
    return prepared


def _store(user: Any, prepared: PreparedImport) -> Imported:
    assemblies, project = store_import(prepared, user)
    stored = [ImportedObject(saved.id, saved.name) for saved in assemblies]
    return Imported(stored, ImportedObject(project.id, project.name) if project else None)
