"""A schedule's results: as a file, a summary and a report."""
