from calc.engine.transient.options import MassOptions
from envelope.assemblies.setting import Setting

THERMAL_MASS = Setting("thermal_mass", MassOptions, MassOptions(), order=30)

SETTINGS = (THERMAL_MASS,)
