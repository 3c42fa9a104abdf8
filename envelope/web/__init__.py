"""What holds for every request, on pages and in the API: JSON, refusals, units, rates and logs."""
