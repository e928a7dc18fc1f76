"""What is left over once a file is read. Until the user settles it, it keeps its rows open."""
