"""Case, table and history files, read as people save them."""
