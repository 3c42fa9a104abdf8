"""The check that a design has chosen, for its pages and reports."""

from calc.engine.climate.climate import Climate
from calc.engine.core.errors import InputError
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import AirState, Conditions
from calc.engine.moisture.glaser.annual import AnnualInput, AnnualResult, annual_condensation
from calc.engine.moisture.glaser.condensation import CondensationInput, CondensationResult, condensation
from calc.engine.moisture.glaser.din4108 import Din4108Input, Din4108Result, din4108
from calc.engine.moisture.options import MoistureOptions
from calc.engine.steady.standards import StandardName

AnyResult = AnnualResult | CondensationResult | Din4108Result
_WINTER = Conditions(AirState(20.0, 0.5), AirState(-5.0, 0.8))


def moisture_check(
    assembly: Assembly,
    options: MoistureOptions,
    *,
    standard: StandardName = "iso6946",
    climate: Climate | None = None,
    conditions: Conditions | None = None,
    remedies: bool = False,
) -> AnyResult:
    if options.check == "din4108":
        return din4108(Din4108Input(assembly, options.absorbent, remedies))
    if options.check == "conditions":
        if conditions is None and assembly.exposure in ("ground", "indoor"):
            message = "Give the design conditions on both sides. Take the ground at its own temperature and 100 % humid."
            raise InputError("conditions", "required", message)
        return condensation(
            CondensationInput(assembly, checked_conditions(conditions, climate), standard, remedies)
        )
    if climate is None or not (climate.temperature and climate.relative_humidity):
        message = "The yearly check needs a climate with monthly temperatures and humidities. Choose one, or another check."
        raise InputError("climate", "required", message)
    return annual_condensation(
        AnnualInput(
            assembly, climate, options.indoor, options.sky_cooling, options.month, standard, remedies
        ),
    )


def checked_conditions(given: Conditions | None, climate: Climate | None) -> Conditions:
    """Return the design's conditions, with a winter's day at its site in place of what it leaves out."""
    if given is None:
        cold = climate.heating_design_temperature if climate else None
        if cold is None:
            return _WINTER
        given = Conditions(_WINTER.inside, AirState(cold))
    return Conditions(_humid(given.inside, _WINTER.inside), _humid(given.outside, _WINTER.outside))


def _humid(air: AirState, usual: AirState) -> AirState:
    return AirState(air.temperature, usual.relative_humidity) if air.relative_humidity is None else air
