"""A model is the same however its file was saved, and a file of another format is named."""

import gzip
import io
import zipfile

import pytest

from calc.engine.core import limits
from envelope.exchange.readers.formats import read_file
from tests.envelope.exchange.files import codes_of, model_of, text_of
from tests.support import refusal

FIXTURES = ["cabin.idf", "shed.epJSON", "studio.xml", "lodge.ifc"]


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize("name", FIXTURES)
def test_a_zipped_model_is_read(name):
    text = text_of(name)
    among_others = zipped({f"Export/{name}": text, "Export/read me.txt": "Hello", f"__MACOSX/._{name}": "\0"})
    assert read_file(among_others) == read_file(gzip.compress(text.encode())) == model_of(name)


def test_an_ifczip_goes_through_the_api(importer):
    preview = importer.preview("lodge.ifczip", content=zipped({"lodge.ifc": text_of("lodge.ifc")}))
    assert (preview["format"], len(preview["assemblies"])) == ("ifc", 2)


def test_the_limit_holds_for_the_unpacked_size(monkeypatch):
    packed = zipped({"cabin.idf": text_of("cabin.idf") + " " * 20_000})
    monkeypatch.setattr(limits, "MODEL_BYTES", 10_000)
    assert len(packed) < 10_000
    assert refusal(read_file, packed).code == "too_large"


@pytest.mark.parametrize("name", FIXTURES)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends_change_nothing(name, encoding, line_end):
    assert read_file(text_of(name).replace("\n", line_end).encode(encoding)) == model_of(name)


@pytest.mark.parametrize(
    ("declared", "name"),
    [
        ("GBK", "屋面保温"),
        ("Shift_JIS", "外壁"),
        ("windows-1256", "جدار"),
        ("ISO-8859-2", "Ściana"),
        ("Big5", "外牆"),
    ],
)
def test_a_declared_encoding_is_honoured(importer, declared, name):
    content = text_of("studio.xml", ('"UTF-16"', f"'{declared}'"), ("Façade", name)).encode(declared)
    preview = importer.preview("studio.xml", content=content)
    assert preview["assemblies"][0]["name"] == name
    assert "encoding_guessed" not in codes_of(preview)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        (
            "a.json",
            b'{"type": "Model", "identifier": "Hut", "properties": {"type": "ModelProperties"}}',
            "Honeybee",
        ),
        (
            "a.json",
            b'{"identifier": "Hut", "buildings": [], "type": "Model"}',
            "Dragonfly model. Export it as gbXML",
        ),
        ("a.dsb", b"\x01\x02\0\xff" * 9, "From DesignBuilder, export IDF"),
        ("a.DSB", zipped({"a.dat": b"\0", "b.dat": b"\0"}), "DesignBuilder"),
        ("a.xml", b'<?xml version="1.0"?><dsbXML/>', "DesignBuilder"),
        ("a.zip", zipped({"a.pln": b"\x01\x02\0\xff" * 9}), "Archicad"),
        ("a.inp", b'INPUT ..\n"Wall" = LAYERS ..', "eQUEST"),
        ("a.xml", b'<HPXML xmlns="http://hpxmlonline.com/2019/10"/>', "HPXML"),
        ("a.ifcxml", b'<?xml version="1.0"?><ifcXML/>', "plain IFC"),
        ("a.dwg", b"AC1032\0\0", "DWG"),
        ("a.dxf", b"  0\nSECTION\n  2\nHEADER", "DXF"),
        ("a.skp", b"\xff\xfe\xff\x0e" + "SketchUp Model".encode("utf-16-le"), "SketchUp"),
        ("a.xlsx", zipped({"xl/workbook.xml": "<a/>"}), "under Materials"),
        ("a.csv", b"name;conductivity\nBrick;0.8", "under Materials"),
        ("a.epw", b"LOCATION,Town,-,GBR,Made,0,51.5,-0.1,0,10\n", "under Climates"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_format_that_is_not_read_is_named_with_what_to_do(name, content, words):
    problem = refusal(read_file, content, None, name)
    assert problem.code == "unknown_format"
    assert words in problem.message


def test_contents_go_before_a_misleading_extension():
    assert read_file(text_of("cabin.idf").encode(), name="cabin.dsb") == model_of("cabin.idf")
