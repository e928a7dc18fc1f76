"""Stage 2: from a job with every question answered, to a frozen result."""
