"""The release. Cited links carry it, so raise it whenever a result changes."""

VERSION = "0.8.0"
