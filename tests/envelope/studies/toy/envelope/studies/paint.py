from envelope.assemblies.settings.paint import PAINT

from envelope.headline import Headline


def litres(study):
    return PAINT.of(study.design).coats / 10


def headline(study):
    return Headline(f"{study.once(litres):g}", "l/m²")
