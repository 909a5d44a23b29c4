"""The versions of the program and of the records that it writes."""

VERSION = "1.0.0"
RECORD_FORMAT = 1
