from calc.engine.economics.options import CostOptions
from envelope.assemblies.setting import Setting

COST = Setting("cost", CostOptions, CostOptions(), order=40, layer_number="layer")

SETTINGS = (COST,)
