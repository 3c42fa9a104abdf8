from envelope.headline import Headline
from envelope.reports import content


def test_the_released_row_still_takes_and_gives_headlines_by_label():
    figures = {"U-value": Headline("0.25")}
    row = content.Strip(figures=figures)
    assert row == content.HeadlineRow([("U-value", Headline("0.25"))])
    assert isinstance(row, content.Strip)
    assert row.figures == figures
