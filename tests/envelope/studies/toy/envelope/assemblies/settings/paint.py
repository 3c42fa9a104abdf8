from calc.engine.core.schema import Document
from envelope.assemblies.setting import Setting


class PaintOptions(Document):
    coats: int = 1
    layer: int | None = None


PAINT = Setting("paint", PaintOptions, PaintOptions(), order=70, layer_number="layer")

SETTINGS = (PAINT,)
