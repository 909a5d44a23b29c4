"""From a record, and nothing else, to a calculation sheet: in the terminal, or as HTML, PDF or Markdown."""
