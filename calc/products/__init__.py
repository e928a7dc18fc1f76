"""What is fixed to a building, as records, each with its source."""
