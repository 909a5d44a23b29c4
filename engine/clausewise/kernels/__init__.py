"""Numerical methods that a formula cannot express. Arrays in, arrays out, and no standard's value inside."""
