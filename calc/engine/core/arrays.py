"""The NumPy arrays that the engine passes round."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

Hours = Array  # a value for each hour

# One figure or one truth, or an array with an entry for each variant of a search. A building's balance takes either.
Values = float | Array
Truths = bool | np.bool_ | NDArray[np.bool_]
