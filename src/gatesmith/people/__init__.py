"""Class files: find the table, find its columns, and settle who each row is."""
