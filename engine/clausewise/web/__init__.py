"""The local web page: a form for each check, with its calculation sheet beside it."""
