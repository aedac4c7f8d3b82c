"""/reconcile: the Reconciliation Service API 0.2, by which OpenRefine matches a column against the catalogue."""
