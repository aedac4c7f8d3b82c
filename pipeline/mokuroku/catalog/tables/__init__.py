"""The tables of records.sqlite, a module for each job."""
