"""Text files and workbooks, as bytes and as rows."""
