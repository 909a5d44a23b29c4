"""Speed and memory, measured beside other libraries. docs/performance.md has the figures."""
