"""Energy codes: their limits, how a part is judged against them, and what would make it pass."""
