"""A client that openapi-python-client generates from the served schema, used unedited against a live server."""

import importlib
import io
import os
import re
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from calc.engine.core.calculators import calculators
from tests.envelope.exchange.files import text_of
from tests.epw import epw_text
from tests.installation import Installation, http
from tests.openapi import operations, schema
from tests.services import eventually

PACKAGE = "envelope_client"
LONDON = "london-united-kingdom"
U_VALUE = 1 / (0.04 + 0.1 / 0.04 + 0.13)  # of `slab`, with the films of ISO 6946


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    pytest.importorskip(
        "openapi_python_client", reason="openapi-python-client is absent; `make test` installs it"
    )
    installation = Installation(tmp_path_factory.mktemp("site") / "home", ENVELOPE_VISITOR_SECONDS="1000")
    token = installation.run("token", "service").split()[-1]
    with installation.serving() as server:
        yield SimpleNamespace(url=server.url, token=token)


@pytest.fixture(scope="module")
def package(site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("generated")
    (folder / "schema.yaml").write_bytes(http().get(f"{site.url}/api/v1/schema/", timeout=120).content)
    command = [sys.executable, "-m", "openapi_python_client", "generate", "--path", "schema.yaml"]
    with_ruff = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run(
        [*command, "--fail-on-warning"],
        cwd=folder,
        env=os.environ | {"PATH": with_ruff},
        check=True,
        timeout=600,
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder / "envelope-client")
        yield importlib.import_module(PACKAGE)


@pytest.fixture(scope="module")
def models(package):
    return importlib.import_module(f"{PACKAGE}.models")


def module_of(operation):
    name = re.sub(r"[\W_]+", "_", operation)
    return importlib.import_module(f"{PACKAGE}.api.{name.partition('_')[0]}.{name}")


@pytest.fixture
def call(site, package):
    """Return `call(operation, …)`, which gives the reply as the client has parsed it."""
    with package.AuthenticatedClient(
        site.url, site.token, timeout=120, httpx_args={"trust_env": False}
    ) as client:

        def parsed(operation, *arguments, refused=False, **named):
            reply = module_of(operation).sync_detailed(*arguments, client=client, **named)
            assert (reply.status_code >= 400) == refused, reply.content
            return reply.parsed

        yield parsed


@pytest.fixture
def slab(models):
    return models.Layer(thickness="100 mm", conductivity=0.04)


@pytest.fixture
def file(package):
    return lambda name, text: package.types.File(io.BytesIO(text.encode()), name)


def test_no_operation_or_model_is_dropped(models):
    for operation in operations().values():
        assert callable(module_of(operation["operationId"]).sync_detailed)
    objects = [
        name for name, described in schema()["components"]["schemas"].items() if "properties" in described
    ]
    generated = {name.lower() for name in models.__all__}
    assert [name for name in objects if name.lower() not in generated] == []


def test_a_calculation_and_its_refusal(call, models, slab):
    result = call("calc_u_value_create", body=models.UValueInput(assembly=models.Assembly(layers=[slab])))
    assert result.u_value == pytest.approx(U_VALUE)
    refusal = call("calc_u_value_create", body=models.UValueInput(assembly="nothing"), refused=True)
    assert [(error.field, error.code) for error in refusal.errors] == [("assembly", "not_found")]


@pytest.mark.parametrize("path", calculators())
def test_each_example_gives_what_it_gives_without_the_client(site, call, models, path):
    calculator, address = calculators()[path], f"/api/v1/calc/{path}/"
    model = {name.lower(): getattr(models, name) for name in models.__all__}[
        calculator.input.__name__.lower()
    ]
    parsed = call(operations()["post", address]["operationId"], body=model.from_dict(calculator.example))
    plain = http(site.token).post(site.url + address, json=calculator.example, timeout=120)
    assert parsed.to_dict() == plain.json()


def test_a_batch_with_a_bad_item(call, models, slab):
    batch = models.BatchInput(
        [models.Assembly(layers=[slab]), models.Assembly(layers=[]), "timber-frame-wall"]
    )
    good, bad, starter = call("calc_u_value_batch_create", body=batch).results
    assert good.u_value == pytest.approx(U_VALUE)
    assert [(error.field, error.code) for error in bad.errors] == [("assemblies.1.layers", "too_few")]
    assert starter.u_value > 0


def test_a_saved_assembly_is_read_and_put_back(call, models, slab):
    new = {"body": models.StoredAssembly(name="Put back", layers=[slab]), "idempotency_key": "wall"}
    id = call("assemblies_create", **new).id
    assert call("assemblies_create", **new).id == id
    assert [found.id for found in call("assemblies_list", search="Put back").results] == [id]

    read = call("assemblies_retrieve", id)
    read.layers[0].thickness = 0.2
    changed = call("assemblies_update", id, body=read)
    assert (changed.revision, changed.u_value) == (2, pytest.approx(1 / 5.17))
    read.notes = "Based on revision 1"
    assert call("assemblies_update", id, body=read, refused=True).errors[0].code == "edit_conflict"
    assert call("assemblies_update", id, body=new["body"]).revision == 3  # it names no revision


def test_a_saved_assembly_keeps_its_standard(call, models, slab):
    ashrae = models.StoredAssembly(layers=[slab], standard=models.StoredAssemblyStandard.ASHRAE)
    saved = call("assemblies_create", body=ashrae)
    assert saved.u_value != pytest.approx(U_VALUE)
    assert call("calc_u_value_create", body=models.UValueInput(assembly=saved.id)).u_value == saved.u_value


def test_a_project_to_its_results_and_its_report(call, models, slab):
    wall = call("assemblies_create", body=models.StoredAssembly(layers=[slab]))
    shed = models.StoredProject(
        site=models.Site(climate=LONDON),
        floor_area=20,
        volume=50,
        leakage=models.Leakage(method=models.LeakageMethod.BLOWER_DOOR, ach50=3),
        elements=[models.Element(assembly=wall.id, area=45)],
    )
    id = call("projects_create", body=shed).id
    assert call("projects_update", id, body=call("projects_retrieve", id)).elements[0].assembly == wall.id
    assert call("projects_results_retrieve", id).surfaces[0].u_value == pytest.approx(U_VALUE)
    assert call("projects_report_pdf_retrieve", id).payload.read().startswith(b"%PDF")


def test_the_worked_project_is_read_whole(site, call):
    id = call("projects_example_create").id
    for part in ("", "results/", "variants/", "plan/", "plan/results/", "export.json"):
        operation = operations()["get", f"/api/v1/projects/{{id}}/{part}"]["operationId"]
        plain = http(site.token).get(f"{site.url}/api/v1/projects/{id}/{part}", timeout=120)
        assert call(operation, id).to_dict() == plain.json()


def test_a_run_on_an_uploaded_climate_to_its_table(call, models, file):
    climate = call("climates_create", body=models.EpwUpload(file("zurich.epw", epw_text())))
    assert climate.hours == 8760
    request = models.HourlyRequest(
        kind=models.HourlyRequestKind.HOURLY, assembly="timber-frame-wall", climate=climate.id
    )
    id = call("runs_create", body=request).id
    eventually(lambda: call("runs_retrieve", id).state not in ("queued", "running"))
    run = call("runs_retrieve", id)
    assert (run.state, len(run.result["cases"])) == ("done", 1)
    assert len(call("runs_results_csv_retrieve", id).splitlines()) == 1 + 8760


def test_a_table_of_materials_goes_in_and_out(call, models, file):
    table = models.TableUpload(file("table.csv", "Name,Conductivity (W/mK)\nQuincewood,0.04\n"))
    assert [material.conductivity for material in call("materials_import_create", body=table).materials] == [
        0.04
    ]
    kinds = models.MaterialsExportRetrieveKind
    assert b"Quincewood" in call("materials_export_retrieve", kinds.CSV, search="Quincewood").payload.read()
    assert call("materials_export_retrieve", kinds.XLSX, search="Quincewood").payload.read().startswith(b"PK")


def test_a_model_is_imported(call, models, file):
    preview = call("imports_create", body=models.ModelUpload(file("cabin.idf", text_of("cabin.idf"))))
    imported = call("imports_accept_create", body=models.ImportChoices(token=preview.token, climate=LONDON))
    assert call("projects_retrieve", imported.project.id).site.climate == LONDON


def test_a_token_is_made_from_its_name_alone(site, call, models):
    key = call("tokens_create", body=models.NewTokenRequest(name="Nightly")).key
    assert http(key).get(f"{site.url}/api/v1/tokens/", timeout=120).ok
