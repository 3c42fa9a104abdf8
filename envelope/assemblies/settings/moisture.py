from calc.engine.moisture.options import MoistureOptions
from envelope.assemblies.setting import Setting

MOISTURE = Setting("moisture", MoistureOptions, MoistureOptions(), order=20)

SETTINGS = (MOISTURE,)
