"""The parts of a building that are not layered assemblies: openings, ground, unheated spaces and air."""
