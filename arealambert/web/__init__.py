"""What every page and route shares: security, language, limits, errors and static files."""
