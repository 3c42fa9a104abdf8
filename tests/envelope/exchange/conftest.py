import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calc.engine.climate.places import places
from envelope.climates.models import StoredClimate
from envelope.exchange.matching import usual_names
from materials.bundled import entries
from materials.models import Material
from tests.envelope.exchange.files import text_of


class Importer:
    """One user's client for the import API."""

    def __init__(self, client):
        self.client = client

    def send(self, name, content, **fields):
        return self.client.post(
            "/api/v1/imports/", {"file": SimpleUploadedFile(name, content), **fields}, "multipart"
        )

    def preview(self, name, *swaps, content=None):
        reply = self.send(name, text_of(name, *swaps).encode() if content is None else content)
        assert reply.status_code == 200, reply.json()
        return reply.json()

    def answer(self, preview, **choices):
        return self.client.post("/api/v1/imports/accept/", {"token": preview["token"], **choices})

    def revise(self, preview, **choices):
        reply = self.answer(preview, dry_run=True, **choices)
        assert reply.status_code == 200, reply.json()
        return reply.json()

    def accept(self, preview, **choices):
        reply = self.answer(preview, **choices)
        assert reply.status_code == 201, reply.json()
        return reply.json()


@pytest.fixture
def importer(api, owner):
    """With only the materials and climates that these tests name, because loading all takes long."""
    ids = {
        "granite",
        "brickwork-uk-outer-leaf",
        "solid-clay-brickwork-1400",
        *(id for _, id in usual_names()),
    }
    Material.objects.bulk_create(Material(id=id).take(entry) for id, entry in entries().items() if id in ids)
    sites = [id for id in places() if id.startswith(("chicago", "london"))]
    StoredClimate.objects.bulk_create(StoredClimate.of(places()[id], id=id) for id in sites)
    return Importer(api(owner))


@pytest.fixture
def other_importer(importer, api, stranger):
    return Importer(api(stranger))
