"""Sheets for tests, and what becomes of them."""

import mokuroku


def models(source, **options):
    """The records, and the report."""
    records = mokuroku.read(source, **options)
    return [record._model for record in records], records.report


def names(record):
    return [" ".join([one.heading.label, *one.relators]) for one in record.contributions]


def subjects(record):
    return [
        f"{one.heading.scheme} {one.heading.label}".strip() for one in record.access_points if one.role == "subject"
    ]


def rules(report):
    return [(record.id, finding.rule) for record in report.records for finding in record.findings]
