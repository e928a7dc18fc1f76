"""Stage 1: from what was typed, linked or looked up, to one complete job."""
