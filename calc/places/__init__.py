"""Finding a place as people type it. Each country hands over its own habits as data."""
