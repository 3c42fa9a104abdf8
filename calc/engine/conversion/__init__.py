"""The unit converter."""
