"""The fields that name the work of which a record is a version."""

import re

from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc import titles
from mokuroku.mappings.marc.authority_numbers import matches_in
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import whole
from mokuroku.model.marc import Subfields
from mokuroku.model.record import WorkName
from mokuroku.model.relation import NAMES_ITS_OWN_WORK

_OF_THE_WORK = "abdgkmnprt"
_OF_A_VERSION = "flos"
"""The subfields that tell one version of a work from another: its date, language, arrangement and name."""
_KIND_OF_WORK = re.compile(r" \((?:Text|Work|Music|Film|Sound)\)$")


def uniform_title(draft: Draft, field: Linked, rule: Rule) -> bool:
    """Add a 130 or a 240, which is another title too."""
    if not titles.other_title(draft, field, rule):
        return False
    draft.record.work_names.append(name_in(draft, field))
    return True


def name_in(draft: Draft, field: Linked) -> WorkName:
    """Return the work that a uniform title names. The number of one version, such as a translation, is not the work's."""
    title = whole(titles.without_sorting_marks(field.subfields), _OF_THE_WORK)
    matches = matches_in(field.main, draft.record.agency, draft.from_ndl)
    if is_of_a_version(field.main):
        draft.record.references += [match.value for match in matches]
        matches = ()
    return WorkName(title, field.reading(whole, _OF_THE_WORK), matches)


def is_of_a_version(subfields: Subfields) -> bool:
    """Tell whether a uniform title names one version of a work, such as a translation."""
    return any(code in _OF_A_VERSION for code, _ in subfields)


def resource_identifier(draft: Draft, field: Linked, rule: Rule) -> bool:
    """Add a 758. It is of the record's own work, unless it says that it is related in another way."""
    matches = matches_in(field.main, draft.record.agency, draft.from_ndl)
    relations = [value for code, value in field.main if code in "i4"]
    if relations and not any(map(NAMES_ITS_OWN_WORK.search, relations)):
        draft.record.references += [match.value for match in matches]
    elif matches:
        draft.work_identifiers.append(WorkName(_KIND_OF_WORK.sub("", whole(field.subfields, "a")), matches=matches))
    return bool(matches)
