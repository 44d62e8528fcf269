"""The class room: pupils follow a teacher, guess, and hand in outlines."""
