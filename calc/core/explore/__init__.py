"""Stage 3: run the check again, for other answers and for suggestions."""
