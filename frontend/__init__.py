"""The pages."""

import calc.former_names  # noqa: F401
