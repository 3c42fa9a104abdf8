import pytest

from calc.engine.economics.finance import Finance


@pytest.mark.parametrize(
    ("life", "paid"),
    [
        (None, [1, 0, 0, 0, 0, 0, 0]),
        (3, [1, 0, 0, 1, 0, 0, 0]),  # the second wears out just at the end
        (4, [1, 0, 0, 0, 1, 0, -2 / 4]),  # the second has 2 of its 4 years left
        (10, [1, 0, 0, 0, 0, 0, -4 / 10]),
    ],
)
def test_what_wears_out_is_bought_again_and_the_life_left_is_credited(life, paid):
    assert Finance(years=6).purchases(life).tolist() == pytest.approx(paid)
