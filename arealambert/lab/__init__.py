"""The projection lab. The server works out and draws every frame; the page only sends what the user did."""
