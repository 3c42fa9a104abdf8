import gzip
import io
import random
import zipfile

import pytest

from calc.engine.core.errors import InputError
from calc.engine.files import Wanted, open_file

WEATHER = Wanted("weather", (".epw",), 1_000_000, "not_epw", "Choose an EPW file.")
MODEL = Wanted("model", (".ifc", ".xml"), 1_000_000, "unknown_format", "Choose a model.")
TABLE = Wanted("table", (".csv", ".xlsx"), 1_000_000, "not_a_table", "Choose a table.")
EPW = b"LOCATION,Hilltown,-,IND,Made,0,30.5,78,5.5,1900\nDESIGN CONDITIONS,0\n"
GBXML = b'<?xml version="1.0"?>\n<gbXML version="6.01"/>'
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def zipped(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return file.getvalue()


def refusal(data, wanted):
    with pytest.raises(InputError) as caught:
        open_file(data, wanted)
    return caught.value.problems[0]


def test_the_wanted_member_is_found_among_others_and_clutter():
    members = {
        "a/": "",
        "a/town.stat": "x",
        "__MACOSX/a/town.epw": "x",
        "a/._town.epw": "x",
        "a/Town.EPW": EPW,
    }
    assert open_file(zipped(members), WEATHER, "town.zip") == ("Town.EPW", EPW)


def test_a_lone_member_is_taken_whatever_its_name():
    assert open_file(zipped({"town.txt": EPW, ".DS_Store": "x"}), WEATHER).data == EPW


def test_of_two_xml_files_the_model_is_taken():
    assert open_file(zipped({"log.xml": "<log/>", "hut.xml": GBXML}), MODEL).name == "hut.xml"


def test_gzip_is_unpacked():
    assert open_file(gzip.compress(EPW), WEATHER, "town.epw.gz") == ("town.epw", EPW)


@pytest.mark.parametrize(
    "data",
    [
        b"Location,Name,Conductivity [W/mK]\nRoof,Felt,0.2\n",
        b"Version,Name,Density [kg/m3]\n1.2,Felt,900\n",
        b"BMI roofing,Name,Density [kg/m3]\n",
        zipped({"[Content_Types].xml": "", "xl/workbook.xml": ""}),
    ],
)
def test_a_table_passes_unchanged(data):
    assert open_file(data, TABLE, "table") == ("table", data)


def with_password(data):
    flags = data.index(b"PK\x01\x02") + 8
    return data[:flags] + b"\x01" + data[flags + 1 :]


@pytest.mark.parametrize(
    ("data", "code", "words"),
    [
        (zipped({"a.epw": EPW, "b.epw": EPW}), "several_files", "“a.epw”, “b.epw”"),
        (zipped({"a.stat": "x", "a.ddy": "x"}), "not_epw", "only “a.stat”, “a.ddy”"),
        (zipped({}), "not_epw", "is empty"),
        (zipped({"a.zip": zipped({"a.epw": EPW})}), "not_epw", "another archive"),
        (zipped({"a.epw": EPW})[:60], "not_epw", "damaged"),
        (gzip.compress(EPW, mtime=0)[:30], "not_epw", "damaged"),
        (with_password(zipped({"a.epw": EPW})), "password", "password"),
        (zipped({"a.epw": EPW}, zipfile.ZIP_BZIP2), "unknown_format", "unusual method"),
        (zipped({"a.epw": " " * 1_000_001}), "too_large", "1 MB"),
        (gzip.compress(b" " * 1_000_001, mtime=0), "too_large", "1 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_archive_that_cannot_be_used_says_why(data, code, words):
    problem = refusal(data, WEATHER)
    assert problem.code == code
    assert words in problem.message


@pytest.mark.parametrize(
    ("data", "wanted", "words"),
    [
        (b"%PDF-1.7", TABLE, "PDF"),
        (b"Rar!\x1a\x07\x00", WEATHER, "RAR archive. Unpack it"),
        (b"7z\xbc\xaf\x27\x1c", MODEL, "7-Zip"),
        (b"AC1032\0\0", MODEL, "(DWG). Export the model as gbXML or IFC"),
        (b"  0\r\nSECTION\r\n  2\r\n", MODEL, "DXF"),
        (b"\x89PNG\r\n", TABLE, "picture"),
        (b"\xff\xd8\xff\xe0", MODEL, "picture"),
        (COMPOUND + "BasicFileInfo".encode("utf-16-le"), MODEL, "Revit model. From Revit"),
        (COMPOUND + "Workbook".encode("utf-16-le"), TABLE, "(XLS). Save a table of materials as XLSX"),
        (COMPOUND + "EncryptedPackage".encode("utf-16-le"), TABLE, "password"),
        (zipped({"mimetype": "", "content.xml": ""}), TABLE, "ODS"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), TABLE, "Word"),
        (zipped({"xl/workbook.xml": ""}), MODEL, "under Materials"),
        (zipped({"sheet.pdf": "%PDF-1.4"}), TABLE, "PDF"),
        (b"<!DOCTYPE html><html>", WEATHER, "web page"),
        (b'{"type": "Model", "properties": {"type": "ModelProperties"}}', MODEL, "Honeybee"),
        (b"OS:Version,\n  {1},\n  3.7.0;", MODEL, "OpenStudio"),
        (EPW, TABLE, "under Climates"),
        (EPW.decode().encode("utf-16"), MODEL, "under Climates"),
        (GBXML, WEATHER, "gbXML model"),
        (b"ISO-10303-21;\nHEADER;", TABLE, "IFC model"),
        (b"! A hut\n Version,\n  9.6;", WEATHER, "EnergyPlus model"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_format_is_named_with_what_to_do(data, wanted, words):
    problem = refusal(data, wanted)
    assert problem.code == ("not_text" if words == "picture" else wanted.code)
    assert words in problem.message
    assert problem.message.endswith(wanted.formats)


def test_an_archive_with_any_byte_changed_is_read_whole_or_refused():
    whole, chance = zipped({"a.epw": EPW, "a.stat": "x"}), random.Random(1)
    for position in range(4, len(whole)):
        damaged = whole[:position] + bytes([chance.randrange(256)]) + whole[position + 1 :]
        try:
            data = open_file(damaged, WEATHER).data
        except InputError:
            continue
        assert data == EPW
