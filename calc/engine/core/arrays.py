"""The NumPy arrays that the engine passes round."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

Hours = Array  # a value for each hour

# A float, or an array with one entry for each variant of a search. The balance is written to take either.
Values = Any
