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


def returns(appraisal: Appraisal, currency: str, at_examples: bool = False) -> dict[str, Headline]:
    npv, saving, outlay = (
        show_money(x, currency) for x in (appraisal.npv, appraisal.annual_saving, appraisal.outlay)
    )
    return {
        "Net present value": _verdict(npv, appraisal.npv >= 0, at_examples),
        "Saving a year": Headline(saving, note=f"For an outlay of {outlay}"),
        "Simple payback": Headline(
            payback(appraisal.simple_payback_years), note=_discounted(appraisal.discounted_payback_years)
        ),
    }


def _verdict(npv: str, pays: bool, at_examples: bool) -> Headline:
    """Example prices give no verdict on the user's own case."""
    if at_examples:
        note = "It pays at example prices" if pays else "It does not pay at example prices"
        return Headline(npv, "", note, "caution")
    return Headline(npv, "", "It pays", "good") if pays else Headline(npv, "", "It does not pay", "bad")


def _discounted(years: float | None) -> str:
    if years is None:
        return "Discounted: not in the period"
    return f"Discounted: {YEARS.show(years, 2)}" if years else "Discounted: at once"
