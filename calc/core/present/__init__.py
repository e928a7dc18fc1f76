"""Stage 4: a result in words, as JSON, and as a link."""
