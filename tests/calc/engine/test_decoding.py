import pytest

from calc.engine.files.text import decode, is_guess


def test_one_stray_byte_does_not_spoil_the_rest_of_a_utf_8_file():
    text, used = decode("λ in W/(m·K), ".encode() + "Béton".encode("cp1252"))
    assert (text, is_guess(used)) == ("λ in W/(m·K), Béton", True)


@pytest.mark.parametrize(
    ("name", "saved_in", "declared", "guessed"),
    [
        ("屋面保温", "gbk", "GBK", False),
        ("屋面保温", "gbk", "gb2312", False),
        ("Ściana", "iso8859-2", "ISO-8859-2", False),
        ("آجر", "cp1256", "windows-1256", False),
        ("Wand – außen", "cp1252", "ISO-8859-1", False),
        ("Außenwand", "utf-8", "ISO-8859-1", False),
        ("Außenwand", "utf-8", "UTF-16", False),
        ("Außenwand", "utf-16", "windows-1252", False),
        ("Außenwand", "cp1252", "UTF-8", True),
        ("Außenwand", "cp1252", "base64", True),
        ("Außenwand", "cp1252", "no such", True),
        ("Außenwand", "cp1252", None, True),
    ],
)
def test_a_declared_code_page_is_used_unless_the_bytes_say_otherwise(name, saved_in, declared, guessed):
    text, used = decode(name.encode(saved_in), declared=declared)
    assert text == name
    assert is_guess(used, declared=declared) == guessed
