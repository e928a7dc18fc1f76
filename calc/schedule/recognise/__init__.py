"""Finding a sheet's tables, what their columns hold, and each row's job."""
