"""The other datasets that a catalogue links to, and the links to them in some triples."""

import re
from typing import NamedTuple

from mokuroku.model.namespaces import abbreviated


class Target(NamedTuple):
    uri_space: str
    title: str


class Linkset(NamedTuple):
    predicate: str
    target: Target
    triples: int

    @property
    def short_predicate(self) -> str:
        return abbreviated(self.predicate)


_TARGETS = {
    "id.ndl.go.jp/auth/": "Web NDL Authorities",
    "id.ndl.go.jp/class/": "NDL's classification numbers",
    "id.ndl.go.jp/bib/": "NDL's bibliographic records",
    "id.ndl.go.jp/jpno/": "Japanese National Bibliography",
    "ndlsearch.ndl.go.jp/books/": "NDL Search",
    "iss.ndl.go.jp/books/": "NDL Search",
    "ci.nii.ac.jp/": "CiNii",
    "cir.nii.ac.jp/": "CiNii Research",
    "id.loc.gov/authorities/": "Library of Congress authorities",
    "id.loc.gov/rwo/": "Library of Congress agents",
    "id.loc.gov/vocabulary/languages/": "MARC Code List for Languages",
    "lccn.loc.gov/": "Library of Congress catalogue",
    "dl.ndl.go.jp/": "NDL Digital Collections",
    "doi.org/": "DOI",
    "hdl.handle.net/": "Handle System",
    "id.worldcat.org/fast/": "FAST",
    "viaf.org/viaf/": "VIAF",
    "isni.org/isni/": "ISNI",
    "d-nb.info/gnd/": "GND",
    "www.wikidata.org/entity/": "Wikidata",
}
_LINK = re.compile(f"> <(https?://(?:{'|'.join(map(re.escape, _TARGETS))}))".encode())


def links_in(ntriples: bytes) -> str:
    """Return a line for each distinct link to a known dataset, with its predicate and the dataset's URI space."""
    found = {}
    for link in _LINK.finditer(ntriples):
        start, end = ntriples.rfind(b"\n", 0, link.start()) + 1, ntriples.find(b"\n", link.end())
        _, predicate, value = ntriples[start:end].split(b" ", 2)
        if value.startswith(b"<" + link[1]):  # and it is not within a text
            found[ntriples[start:end]] = b"%s %s" % (predicate[1:-1], link[1])
    return b"\n".join(found.values()).decode()


def linkset(line: str, triples: int) -> Linkset:
    """Return the linkset of a line of `links_in`."""
    predicate, uri_space = line.split(" ")
    return Linkset(predicate, Target(uri_space, _TARGETS[uri_space.partition("://")[2]]), triples)
