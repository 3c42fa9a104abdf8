"""Moisture on and inside an assembly.

Each model of what happens inside has a package of its own, such as `glaser`. The modules here are what any model
needs, and none but `calculators` imports a model.
"""
