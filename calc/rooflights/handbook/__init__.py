"""What only the site's build needs: tables, and their verification."""
