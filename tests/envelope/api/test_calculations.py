import pytest

from calc.engine.core.calculators import calculators
from calc.engine.core.schema import spec_of

WALL = {"layers": [{"thickness": 0.1, "conductivity": 0.04}]}


def post(api, body, query=""):
    return api().post(f"/api/v1/calc/u-value/{query}", body)


def specs_in(spec):
    yield spec
    inner = [*spec.fields.values(), *spec.variants.values()]
    if any(hasattr(spec.type, name) for name in ("item_type", "item_types", "value_type")):
        inner.append(spec.item())
    for part in inner:
        yield from specs_in(part)


@pytest.mark.parametrize("units", ["si", "ip"])
@pytest.mark.parametrize("path", calculators())
def test_every_documented_example_works(api, path, units):
    reply = api().post(f"/api/v1/calc/{path}/?units={units}", calculators()[path].example)
    assert reply.status_code == 200, reply.json()
    assert isinstance(reply.json()["warnings"], list)


@pytest.mark.parametrize("path", calculators())
def test_every_input_number_has_a_range(path):
    numbers = [s for s in specs_in(spec_of(calculators()[path].input)) if hasattr(s.type, "le")]
    assert [s.title for s in numbers if s.type.le is None or (s.type.ge is None and s.type.gt is None)] == []


def test_no_two_schemas_share_a_name():
    declared = [t for calculator in calculators().values() for t in (calculator.input, calculator.result)]
    classes = {s.type.cls for t in declared for s in specs_in(spec_of(t)) if s.fields}
    names = [cls.__name__ for cls in classes]
    assert {cls for cls in classes if names.count(cls.__name__) > 1} == set()


def test_a_visitor_gets_the_u_value(api):
    reply = post(api, {"assembly": WALL}).json()
    assert reply["u_value"] == pytest.approx(1 / 2.67)
    assert reply["r_total"] == pytest.approx(2.67)


def test_inch_pound_converts_temperatures_with_their_offset(api):
    conditions = {"inside": {"temperature": "70 F"}, "outside": {"temperature": "0 °F"}}
    reply = post(api, {"assembly": WALL, "conditions": conditions}, "?units=ip").json()
    assert reply["methods"]["combined"]["u_value"] == pytest.approx(1 / 2.67 / 5.678263)
    assert [face["temperature"] for face in reply["interfaces"]] == pytest.approx(
        [70 * 0.04 / 2.67, 70 * 2.54 / 2.67]
    )


def test_every_bad_field_is_named(api):
    layers = [{"thickness": 140, "conductivity": True}, {"resistance": 1, "colour": "red"}]
    reply = post(api, {"assembly": {"layers": layers}, "standard": "din"})
    assert reply.status_code == 400
    assert {error["field"]: error["code"] for error in reply.json()["errors"]} == {
        "assembly.layers.0.thickness": "out_of_range",
        "assembly.layers.0.conductivity": "invalid_type",
        "assembly.layers.1.colour": "unknown_field",
        "standard": "invalid_choice",
    }


@pytest.mark.parametrize(
    ("humidity", "advice"),
    [
        (55, ". Did you mean “55 %”? That is 0.55."),
        ("55", ". Did you mean “55 %”? That is 0.55."),
        ("150 %", ", not 150 %."),
    ],
)
def test_a_humidity_out_of_range_is_explained_as_it_was_given(api, humidity, advice):
    conditions = {"inside": {"temperature": 20, "relative_humidity": humidity}, "outside": {"temperature": 0}}
    (error,) = post(api, {"assembly": WALL, "conditions": conditions}).json()["errors"]
    assert error["message"].replace("\xa0", " ") == f"This must be at least 0 % and at most 100 %{advice}"


@pytest.mark.parametrize("body", [b"", b"{", b"[]", b"null", b'{"assembly": NaN}', b"\xff", b"[" * 100_000])
def test_a_broken_body_is_a_400(api, body):
    reply = api().post("/api/v1/calc/u-value/", body, content_type="application/json")
    assert reply.status_code == 400
    assert set(reply.json()["errors"][0]) == {"field", "code", "message"}


def test_the_schema_describes_units_and_ids(api):
    schemas = api().get("/api/v1/schema/?format=json").json()["components"]["schemas"]
    assert schemas["Layer"]["properties"]["thickness"]["anyOf"][0]["x-unit"] == "m"
    assert schemas["UValueInput"]["properties"]["assembly"]["anyOf"][1]["type"] == "string"
