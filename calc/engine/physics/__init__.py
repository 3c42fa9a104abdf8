"""The physics that several analyses share: moist air, long-wave radiation and the sun."""
