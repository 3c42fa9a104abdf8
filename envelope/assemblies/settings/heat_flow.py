from calc.engine.steady.target import TargetU
from envelope.assemblies.setting import Setting

TARGET_U = Setting[float | None]("target_u", TargetU | None, None, order=10)

SETTINGS = (TARGET_U,)
