"""Standards as data: finding packs, loading and validating them, and looking rows up in their tables."""
