"""What the whole engine stands on: units, errors, and how documents and results are declared, read and written."""
