"""One module for each section of an assembly's report, with its `SECTIONS` and any `SUMMARY_FIGURES`."""
