"""The calculations, and the runs that carry the long ones."""

import calc.former_names  # noqa: F401
