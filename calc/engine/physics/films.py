"""The conventional surface resistances of ISO 6946 [m²·K/W], which ISO 13370 takes for the ground too."""

INSIDE_FILM = {"up": 0.10, "horizontal": 0.13, "down": 0.17}  # by the direction of the heat flow
OUTSIDE_FILM = 0.04
