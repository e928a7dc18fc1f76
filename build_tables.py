"""Render the tables, forms and worked examples into pages under build/docs.

MkDocs builds the site from there, and `sitegen.finish` completes it.
"""

from sitegen.sources import write_sources

if __name__ == "__main__":
    write_sources()
