"""A design under examination: the analyses that its page and its report share."""
