"""The pages that do not depend on the records: vocabulary and profiles."""
