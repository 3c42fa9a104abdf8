"""What holds for every number that a calculation takes or gives."""

from typing import Annotated

from calc.engine.core.calculators import calculators
from calc.engine.core.jobs import jobs
from calc.engine.core.measured import Energy, Kwh
from calc.engine.core.results import Figures
from calc.engine.core.schema import measure, spec_of
from calc.engine.core.units import ENERGY
from calc.engine.core.writing import write

UNITS_IN_NAMES = ("_h", "_kwh", "_kwh_per_m2", "_mm2", "_mm_per_day")


def numbers_in(spec, name):
    """Yield each number that has a quantity, however deep it lies, with its class and field."""
    if spec.quantity:
        yield name, spec
    for variant in spec.variants.values():
        yield from numbers_in(variant, name)
    for field, member in spec.fields.items():
        yield from numbers_in(member, f"{spec.type.cls.__name__}.{field}")
    if spec.is_list or hasattr(spec.type, "value_type"):
        for index in range(len(getattr(spec.type, "item_types", [None]))):
            yield from numbers_in(spec.item(index), name)


def numbers_of(declarations):
    return [number for declared in declarations for number in numbers_in(spec_of(declared), "")]


INPUTS = numbers_of(calculator.input for calculator in calculators().values())
RESULTS = numbers_of(calculation.result for calculation in (*calculators().values(), *jobs().values()))


def test_a_unit_is_fixed_where_the_name_of_the_field_says_it():
    converted = [(name, spec) for name, spec in INPUTS + RESULTS if spec.quantity.ip != spec.quantity.si]
    fixed = {name for name, spec in converted if spec.fixed_unit}
    assert fixed == {name for name, _ in converted if name.endswith(UNITS_IN_NAMES)}
    assert "Air.openings_mm2" in fixed


def test_only_the_declaration_keeps_a_number_from_being_converted():
    class Heat(Figures):
        fixed: Kwh
        monthly: tuple[Annotated[float, measure(ENERGY, fixed_unit=True)], ...]
        named_kwh: Energy

    written = write(Heat(1.0, (2.0,), 1.0), "ip")
    assert (written["fixed"], written["monthly"]) == (1.0, [2.0])
    assert round(written["named_kwh"], 3) == 3.412  # kBtu


def test_each_number_of_an_input_has_a_range():
    """The types in `measured` have none, though some share a name with one that has."""

    def has_range(declared):
        return (declared.gt is not None or declared.ge is not None) and declared.le is not None

    assert len(INPUTS) > 100
    assert {name for name, spec in INPUTS if not has_range(spec.type)} == set()
