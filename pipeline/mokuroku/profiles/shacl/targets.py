"""Which resources a template's shape applies to.

Shapes for other tools must find their own targets, which Core can do only roughly for a template with no class.
For our own use (`bound`), profiles.binding finds them, and checks what Core cannot say.
"""

from urllib.parse import quote

from mokuroku.model.namespaces import (
    DESCRIPTION,
    TYPE,
)
from mokuroku.profiles.dsp.model import Dsp, Template
from mokuroku.profiles.ncr.naming import chapter_of
from mokuroku.profiles.shacl.constraints import iri
from mokuroku.profiles.shacl.document import Document, Use


def binds(template: Template) -> str:
    """Return the property whose objects are the template's descriptions, in `bound` shapes."""
    return f"urn:x-mokuroku:binds:{quote(template.id, safe='')}"


def targets_of(template: Template, dsp: Dsp, use: Use, document: Document) -> list[str]:
    """Return a template's SHACL targets, and note in the document where they are only rough."""
    if use.bound and not template.classes:
        return [f"sh:targetObjectsOf <{binds(template)}>"]
    found = {"Class": set(template.targets), "ObjectsOf": set[str](), "SubjectsOf": set[str]()}
    referring = dsp.referring_to(template)
    if use.on_records and not chapter_of(dsp):
        free = (other for other in dsp.templates if not other.classes and other.standalone != "no")
        if template is next(free, None):
            found["Class"].add(DESCRIPTION)
    if not template.classes and is_recursive(template, dsp):  # sh:node would be undefined
        found["ObjectsOf"] = {name for statement in referring for name in statement.properties}
        document.note_beyond_core(
            f"{template.id} refers to itself, so here it applies to every value of its properties",
            f"{template.id} は再帰的なので、ここではそのプロパティのすべての値に適用されます",
        )
    stands_alone = template.standalone != "no" and (not referring or template is dsp.templates[0])
    if stands_alone and not template.targets and not use.on_records:
        elsewhere = {name for other in dsp.templates if other is not template for name in other.properties}
        found["SubjectsOf"] = template.properties - elsewhere - {TYPE}
        document.note_beyond_core(
            f"{template.id} has no class, so here it applies only where one of its own properties is used",
            f"{template.id} にはクラスがないため、ここでは固有のプロパティを持つリソースにだけ適用されます",
        )
    return [f"sh:target{kind} {', '.join(map(iri, sorted(names)))}" for kind, names in found.items() if names]


def is_recursive(template: Template, dsp: Dsp) -> bool:
    """Tell whether a template leads back to itself through templates that have no class."""
    reached = [template.id]
    for source in reached:
        statements = dsp.template(source).statements
        wanted = {name for s in statements for name in s.templates if not dsp.template(name).classes}
        if template.id in wanted:
            return True
        reached += sorted(wanted - set(reached))
    return False
