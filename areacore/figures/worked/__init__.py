"""The Steps tab's formulas, worked for one corner and its side with numbers that a calculator can repeat."""
