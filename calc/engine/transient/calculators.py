from calc.engine.core.calculators import Calculator
from calc.engine.steady.calculators import EXAMPLE_WALL
from calc.engine.transient.design_day import design_day
from calc.engine.transient.dynamics import dynamics
from calc.engine.transient.factors import response_factors
from calc.engine.transient.warm_up import warm_up

_CHICAGO = {"latitude": 42, "cooling_design_temperature": "91 F", "cooling_daily_range": "19.6 F"}

CALCULATORS = (
    Calculator(
        "response-factors", response_factors, {"assembly": EXAMPLE_WALL, "time_step": "1 h", "count": 48}
    ),
    Calculator("dynamics", dynamics, {"assembly": EXAMPLE_WALL}),
    Calculator("warm-up", warm_up, {"assembly": EXAMPLE_WALL, "temperature_rise": 20}),
    Calculator(
        "design-day", design_day, {"assembly": EXAMPLE_WALL, "climate": _CHICAGO, "facing": {"azimuth": 270}}
    ),
)
