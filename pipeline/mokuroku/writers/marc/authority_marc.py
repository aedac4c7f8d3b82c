"""An authority that did not come from MARC, as a MARC 21 authority record in NDL's manner."""

from mokuroku.model.authority import Authority, Form, Term
from mokuroku.model.heading import HeadingKind, label_parts
from mokuroku.model.marc import Field, MarcRecord, Subfields

_TAGS = {"person": "00", "family": "00", "body": "10", "meeting": "11", "title": "30", "place": "51", "genre": "55"}
_RELATIONS = {"earlier": "a", "later": "b", "broader": "g", "narrower": "h"}
_NOTES = {"history": "678", "source": "670", "notFound": "675", "change": "688", "deletion": "682"}


def as_marc(authority: Authority) -> MarcRecord:
    fields: list[Field] = [("024", "7 ", [("a", iri), ("2", "uri")]) for iri in authority.matches]
    fields.append(("040", "  ", [("a", authority.agency), *(("e", rule) for rule in authority.rules)]))
    fields.append(("046", "  ", [("f", authority.born), ("g", authority.died)]))
    for found in authority.classes:
        fields.append(("065", "  ", [("a", found.label), ("2", found.scheme)]))
    readings: list[Field] = []
    linked = 0
    for hundreds, terms in (
        ("1", [authority.term, *authority.rivals]),
        ("4", authority.variants),
        ("5", authority.related),
    ):
        for term in terms:
            tag, indicators = hundreds + _TAGS.get(term.kind, "50"), _indicators(term)
            subfields = [("w", _RELATIONS.get(term.relation, "")), ("i", term.note), *_subfields(term, term.written)]
            subfields.append(("0", term.match if hundreds == "5" else ""))
            if forms := [(form, script) for form, script in ((term.kana, "$1"), (term.latin, "(B")) if form.text]:
                linked += 1
                subfields.insert(0, ("6", f"880-{linked:02}"))
            fields.append((tag, indicators, subfields))
            for form, script in forms:
                readings.append(("880", indicators, [("6", f"{tag}-{linked:02}/{script}"), *_subfields(term, form)]))
    fields += sorted(
        (_NOTES.get(kind, "680"), "  ", [("a" if kind in _NOTES else "i", text)]) for kind, text in authority.notes
    )
    filled = [(tag, given, [pair for pair in subfields if pair[1]]) for tag, given, subfields in fields + readings]
    coded = authority.created[-6:].ljust(6) + "|" * 34
    controls = [("001", authority.id), ("003", authority.agency), ("005", authority.stamp), ("008", coded)]
    return MarcRecord("00000nz  a2200000n  4500", controls, [field for field in filled if field[2]], [])


def _indicators(term: Term) -> str:
    if term.kind == HeadingKind.PERSON:
        return "1 " if term.written.part("given") else "0 "
    return {"family": "3 ", "body": "2 ", "meeting": "2 ", "title": " 0"}.get(term.kind, "  ")


def _subfields(term: Term, form: Form) -> Subfields:
    if term.kind not in (HeadingKind.PERSON, HeadingKind.FAMILY):
        first, *subdivisions = label_parts(form.text)
        return [("a", first), *(("x", text) for text in subdivisions)]
    return [("a", form.part("family", "given", "name") + "," * bool(term.dates)), ("d", term.dates)]
