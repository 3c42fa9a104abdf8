"""What the pages and the reports say of the return on a measure."""

from calc.engine.economics.appraisal import Appraisal
from calc.engine.economics.finance import YEARS
from calc.engine.economics.money import show_money
from envelope.headline import Headline


def payback(years: float | None, otherwise: str = "Never") -> str:
    if years is None:
        return otherwise
    if not years:
        return "At once"
    return "Over 200 years" if years > 200 else YEARS.show(years, 2)


def returns(appraisal: Appraisal, currency: str, basis: str = "") -> dict[str, Headline]:
    """`basis` is that of `price_basis`. With one, there is no verdict on the user's own case."""
    npv, saving, outlay = (
        show_money(x, currency) for x in (appraisal.npv, appraisal.annual_saving, appraisal.outlay)
    )
    pays, discounted = appraisal.npv >= 0, payback(appraisal.discounted_payback_years, "not in the period")
    verdict = Headline(npv, "", "It pays", "good") if pays else Headline(npv, "", "It does not pay", "bad")
    if basis:
        verdict = Headline(npv, "", verdict.note + basis, "caution")
    return {
        "Net present value": verdict,
        "Saving a year": Headline(saving, note=f"For an outlay of {outlay}"),
        "Simple payback": Headline(
            payback(appraisal.simple_payback_years), note=f"Discounted: {discounted.lower()}"
        ),
    }
