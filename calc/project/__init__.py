"""Many calculations with one site, and the documents that they make."""
