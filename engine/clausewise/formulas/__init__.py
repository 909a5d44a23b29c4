"""One parsed tree for each formula, which is dimension-checked, evaluated and printed."""
