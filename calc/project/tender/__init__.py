"""A tender: drafted once, and then written as text, as GAEB and as a workbook to price."""
