"""The official XML schemas, read where they lie and with their imports resolved there too."""

from functools import cache

from lxml import etree


@cache
def _schema(folder, name):
    class Beside(etree.Resolver):
        def resolve(self, url, public_id, context):
            return self.resolve_filename(str(folder / url.rpartition("/")[2]), context)

    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Beside())
    if isinstance(name, str):
        return etree.XMLSchema(etree.parse(str(folder / name), parser))
    targets = {part: etree.parse(folder / part).getroot().get("targetNamespace") for part in name}
    imports = "".join(f'<import namespace="{target}" schemaLocation="{part}"/>' for part, target in targets.items())
    return etree.XMLSchema(
        etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>', parser)
    )


def valid(corpus, name, text):
    """The document's root, once the schema has accepted it. `name` may be several, for an envelope."""
    root = etree.fromstring(text.encode() if isinstance(text, str) else text)
    _schema(corpus / "schemas", name).assertValid(root)
    return root
