"""The library of materials."""

import calc.former_names  # noqa: F401
