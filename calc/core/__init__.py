"""Declaring and running a calculation. Nothing in here knows a view or a subject."""
