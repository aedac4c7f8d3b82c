"""Records into a draft: workers derive rows, the main process merges them, and workers make the resources they touch."""
