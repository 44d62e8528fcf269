"""Lists of vertices in rows and columns, from text or a spreadsheet."""
