"""A design under examination. Each analysis has a module, with what its tab and its report section share."""
