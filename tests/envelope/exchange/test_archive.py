"""Envelope's own file. Another account that shares nothing with the first stands for another installation."""

import json

import numpy as np
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from calc.engine.building.document import Building
from calc.engine.climate.weather import Weather
from calc.engine.core.calculators import calculators
from envelope.assemblies.design import Design
from envelope.assemblies.models import SavedAssembly
from envelope.assemblies.saving import create_assembly
from envelope.climates.models import StoredClimate
from envelope.documents import read_document
from envelope.projects import saving
from envelope.projects.models import Project
from envelope.projects.resolving import input_of, result_of
from materials.models import Material
from tests.envelope.exchange.files import DATA

names = st.text(st.characters(exclude_categories=("Cc", "Cs")), max_size=12)
solids = st.fixed_dictionaries(
    {"thickness": st.floats(0.001, 2), "conductivity": st.floats(0.01, 5)},
    optional={
        "name": names,
        "density": st.floats(1, 3000),
        "specific_heat": st.floats(100, 3000),
        "mu": st.floats(1, 1e5),
        "air_gaps": st.sampled_from(["through", "circulating"]),
        "framing": st.fixed_dictionaries(
            {"material": st.just("softwood-500"), "fraction": st.floats(0.05, 0.3)}
        ),
    },
)
others = st.one_of(
    st.fixed_dictionaries({"resistance": st.floats(0, 10), "enabled": st.booleans()}),
    st.fixed_dictionaries({"sd": st.floats(0, 1000)}),
    st.fixed_dictionaries({"material": st.just("osb"), "thickness": st.floats(0.005, 0.05)}),
    st.fixed_dictionaries({"thickness": st.floats(0.005, 0.3), "air": st.just({"ventilation": "slight"})}),
)
designs = st.fixed_dictionaries(
    {"layers": st.builds(lambda outer, inner: [*outer, inner], st.lists(others, max_size=3), solids)},
    optional={
        "name": names,
        "notes": names,
        "kind": st.sampled_from(["roof", "floor", "ceiling"]),
        "standard": st.sampled_from(["ashrae", "bre108"]),
        "method": st.just("parallel_path"),
        "films": st.fixed_dictionaries({}, optional={"outside": st.floats(0, 1), "inside": st.floats(0, 1)}),
        "target_u": st.floats(0.1, 1),
    },
)


def exported(importer, path):
    reply = importer.client.get(f"/api/v1/{path}/export.json?units=ip")
    assert reply.status_code == 200
    return reply.content


def moved(content, importer):
    return importer.accept(importer.preview("a.json", content=content))


def test_any_assembly_comes_back_the_same(importer, other_importer, owner):
    @settings(max_examples=30, suppress_health_check=list(HealthCheck))
    @given(designs)
    def check(data):
        saved = create_assembly(owner, read_document(Design, data, owner))
        (copy,) = moved(exported(importer, f"assemblies/{saved.id}"), other_importer)["assemblies"]
        assert SavedAssembly.objects.get(id=copy["id"]).design == saved.design

    check()


def whole_project(importer, owner):
    """A project with a private climate and its hours, a private material, a variant and saved calculations."""
    chicago = StoredClimate.objects.search("chicago").first().climate
    hours = np.random.default_rng(1).uniform(0, 1, (2, 8784))
    weather = Weather(
        latitude=42, longitude=-88, utc_offset_h=-6, temperature=30 * hours[0], sky_cover=hours[1]
    )
    climate = StoredClimate.objects.add(owner, replace(chicago, name="Our site"), weather)
    material = Material.objects.create(
        name="Our board", conductivity=0.031, source="Test", owner=owner, state="private"
    )
    project = Project.objects.get(
        id=importer.accept(importer.preview("cabin.idf"), climate=climate.id)["project"]["id"]
    )
    data = {"name": "Better", "climate": climate.id, "layers": [{"material": material.id, "thickness": 0.2}]}
    better = create_assembly(owner, read_document(Design, data, owner))
    elements = tuple(
        replace(e, assembly=better.id) if e.kind == "wall" else e for e in project.building.elements
    )
    variant = saving.create_variant(project, owner, "Insulated", replace(project.building, elements=elements))
    for where, path in ((project, "infiltration"), (variant, "u-value")):
        request = read_document(calculators()[path].input, dict(calculators()[path].example), owner)
        saving.keep_calculation(where, owner, path, f"Our {path}", request)
    return project


def without_ids(content):
    text, data = content.decode(), json.loads(content)
    for number, part in enumerate([*data["assemblies"], *data["climates"]]):
        text = text.replace(part["id"], f"id-{number}")
    return json.loads(text)


def test_a_project_moves_whole(importer, other_importer, owner, stranger):
    project = whole_project(importer, owner)
    content, results = (
        exported(importer, f"projects/{project.id}"),
        [result_of(input_of(p)) for p in project.family()],
    )
    Material.objects.filter(owner=owner).delete()
    copy = Project.objects.get(id=moved(content, other_importer)["project"]["id"])

    assert without_ids(exported(other_importer, f"projects/{copy.id}")) == without_ids(content)
    assert [result_of(input_of(p)) for p in copy.family()] == results
    assert [[c.name for c in p.calculations.all()] for p in copy.family()] == [
        ["Our infiltration"],
        ["Our u-value"],
    ]
    ours, theirs = (StoredClimate.objects.get(owner=user).weather for user in (owner, stranger))
    assert np.array_equal(ours.temperature, theirs.temperature)
    moved(content, other_importer)
    assert StoredClimate.objects.filter(owner=stranger).count() == 1


@st.composite
def buildings(draw):
    """Elements name a design by its place in the list, until the designs have been saved."""
    made_of = st.one_of(
        st.fixed_dictionaries({"assembly": st.integers(0, 1)}),
        st.fixed_dictionaries({"u_value": st.floats(0.1, 5)}),
    )
    shapes = st.fixed_dictionaries(
        {"kind": st.sampled_from(["wall", "roof"]), "area": st.floats(10, 500)},
        optional={
            "name": names,
            "azimuth": st.floats(0, 359),
            "beyond": st.sampled_from(["outdoor", "unheated"]),
            "openings": st.lists(
                st.fixed_dictionaries({"type": st.just("Glass"), "area": st.floats(0.1, 4)}), max_size=2
            ),
        },
    )
    rating = {"method": "declared", "u_value": draw(st.floats(0.5, 6))}
    return {
        "name": f"Block {draw(names)}".strip(),
        "floor_area": draw(st.floats(20, 200)),
        "volume": draw(st.floats(500, 900)),
        "leakage": {"air_changes_per_hour": draw(st.floats(0, 3))},
        "opening_types": [{"name": "Glass", "rating": rating}],
        "elements": draw(st.lists(st.builds(dict.__or__, shapes, made_of), min_size=1, max_size=4)),
    }


def test_any_project_comes_back_the_same(importer, other_importer, owner):
    site = {"climate": StoredClimate.objects.search("london").first().id}

    def stored_form(data, ids):
        elements = [e | {"assembly": ids[e["assembly"]]} if "assembly" in e else e for e in data["elements"]]
        return read_document(Building, data | {"site": site, "elements": elements}, owner)

    def contents(project):
        """Each building with its designs in place of their ids."""
        return [
            (
                replace(p.building, elements=()),
                [
                    (replace(e, assembly="id"), SavedAssembly.objects.get(id=e.assembly).design)
                    if e.assembly
                    else e
                    for e in p.building.elements
                ],
            )
            for p in project.family()
        ]

    @settings(max_examples=12, suppress_health_check=list(HealthCheck))
    @given(st.tuples(designs, designs), buildings(), st.lists(buildings(), max_size=1))
    def check(pair, base, variants):
        ids = [create_assembly(owner, read_document(Design, data, owner)).id for data in pair]
        project = saving.create_project(owner, stored_form(base, ids))
        for variant in variants:
            saving.create_variant(project, owner, variant["name"], stored_form(variant, ids))
        copy = moved(exported(importer, f"projects/{project.id}"), other_importer)["project"]
        assert contents(Project.objects.get(id=copy["id"])) == contents(project)

    check()


def test_a_file_of_the_first_version_still_imports(importer):
    imported = moved((DATA / "project-v1.envelope.json").read_bytes(), importer)
    project = Project.objects.get(id=imported["project"]["id"])
    assert [p.name for p in project.family()] == ["cabin", "Insulated"]
    assert (project.building.envelope_area, project.climate.name) == (98, "Our site")
    assert project.calculations.get().calculate().heat_loss > 0


def test_a_code_that_is_not_here_is_reported(importer):
    data = json.loads((DATA / "project-v1.envelope.json").read_bytes())
    data["project"]["building"]["code"]["code"] = "our-town"
    preview = importer.preview("a.json", content=json.dumps(data).encode())
    assert "our-town" in preview["warnings"][0]["message"]
    assert importer.accept(preview)["project"]


def test_a_faulty_file_is_refused_with_its_cause(importer):
    def refused(**changes):
        data = json.loads((DATA / "project-v1.envelope.json").read_bytes()) | changes
        reply = importer.send("a.json", json.dumps(data).encode())
        assert reply.status_code == 400
        return reply.json()["errors"][0]

    assert refused(version=2)["code"] == "newer_version"
    assert "which the file lacks" in refused(climates=[])["message"]
    assert (
        refused(assemblies=[{"id": "a", "design": {"layers": []}}])["field"]
        == "file.assemblies.0.design.layers"
    )


def test_only_those_who_can_see_a_thing_can_export_it(importer, other_importer, owner, stranger):
    imported = importer.accept(importer.preview("cabin.idf"))
    assembly, project = (
        f"assemblies/{imported['assemblies'][0]['id']}",
        f"projects/{imported['project']['id']}",
    )
    for path in (f"{assembly}/export.idf", f"{assembly}/export.json", f"{project}/export.json"):
        assert importer.client.get(f"/api/v1/{path}")["Content-Disposition"].startswith("attachment")
        assert other_importer.client.get(f"/api/v1/{path}").status_code == 404
    saving.share_project(Project.objects.get(), owner, stranger.username, "view")
    assert exported(other_importer, project) == exported(importer, project)
