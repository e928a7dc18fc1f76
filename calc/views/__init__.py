"""All that a reader sees of a calculation. Nothing in here knows a subject."""
