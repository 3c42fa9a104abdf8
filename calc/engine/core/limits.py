"""The size of work that is accepted. `ENVELOPE_MAX_<NAME>` in the environment overrides each."""

import os


def limit(name: str, default: int) -> int:
    variable = f"ENVELOPE_MAX_{name}"
    text = os.environ.get(variable, str(default))
    if not text.isdecimal() or int(text) < 1:
        raise ValueError(f"{variable} must be a whole number above zero, not {text!r}")
    return int(text)


LAYERS = limit("LAYERS", 60)
BATCH = limit("BATCH", 20_000)
BATCH_2D = limit("BATCH_2D", 500)
RESPONSE_FACTORS = limit("RESPONSE_FACTORS", 10_000)
SECTION_CELLS = limit("SECTION_CELLS", 250_000)
ELEMENTS = limit("ELEMENTS", 2_000)
VARIANTS = limit("VARIANTS", 100_000)
TABLE_ROWS = limit("TABLE_ROWS", 50_000)
MODEL_BYTES = limit("MODEL_MB", 200) * 1_000_000
UPLOAD_BYTES = limit("UPLOAD_MB", 20) * 1_000_000
