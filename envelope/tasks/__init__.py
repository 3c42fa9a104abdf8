"""Tasks: large reports and model imports, done in a process that ends with them."""
