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
    return etree.XMLSchema(etree.parse(str(folder / name), parser))


def valid(corpus, name, text):
    """The document's root, once the schema has accepted it."""
    root = etree.fromstring(text.encode() if isinstance(text, str) else text)
    _schema(corpus / "schemas", name).assertValid(root)
    return root
