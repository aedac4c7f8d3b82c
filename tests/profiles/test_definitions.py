from mokuroku.model.namespaces import CHAPTERS
from mokuroku.profiles.ncr import vocabulary


def test_every_term_has_a_definition_of_its_own_in_both_languages():
    definitions = [term.definition for number in CHAPTERS for term in vocabulary.ontology(number).terms.values()]
    assert len({found.en for found in definitions}) == len({found.ja for found in definitions}) == len(definitions)
    assert all(found.en.isascii() and not found.ja.isascii() for found in definitions)
