"""The projection lab. Its page works in the browser; the server gives it tables, and draws its SVG and PNG files."""
