"""One module for each analysis that keeps settings in a design, with its `SETTINGS`."""
