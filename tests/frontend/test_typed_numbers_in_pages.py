import pytest

from tests.support import LivePage


@pytest.mark.parametrize(
    ("url", "path", "text", "question"),
    [
        ("/?units=ip", "layers.0.thickness", "۱/۲", "1.2 or 0.5"),
        ("/", "layers.0.density", "1.800", "1800 or 1.8"),
        ("/", "layers.0.conductivity", "1/4", "type 1.4"),
    ],
)
def test_a_question_that_depends_on_the_unit_of_a_field_reaches_the_page(
    client, library, url, path, text, question
):
    assert question in LivePage(client, url).do("enter", path, text).html
