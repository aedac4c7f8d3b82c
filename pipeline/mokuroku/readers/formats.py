"""Which format a file is in, from its first bytes."""

import re

from mokuroku.model.message import Message
from mokuroku.readers import rdf, xml
from mokuroku.readers.marc import iso2709, legacy, marcjson, marcxml, tagged
from mokuroku.readers.services import dcndl
from mokuroku.readers.sheets import columns, table

BINARY = ("iso2709", "legacy", "xlsx")
NO_RECORD = Message("there is no record in it", "レコードがありません")

_OTHER_FILES = {
    b"%PDF": "a PDF file",
    b"\xd0\xcf\x11\xe0": "an old Microsoft Office file (save it as .xlsx or CSV)",
    b"SQLite": "an SQLite database",
    b"7z\xbc": "a 7-Zip archive",
    b"Rar!": "a RAR archive",
}
_OTHER_TEXTS = {
    "MODS": rb"<(\w+:)?mods(Collection)?[\s>]",
    "MADS": rb"<(\w+:)?mads(Collection)?[\s>]",
    "simple Dublin Core": rb"<(oai_dc|srw_dc|dcndl_simple):dc[\s>]",
    "an RSS or OpenSearch feed": rb"<rss[\s>]",
    "ONIX": rb"<ONIX[Mm]essage",
    "RIS": rb"(?m)^TY  - ",
    "BibTeX": rb"(?mi)^@(book|article)\{",
    "NACSIS-CAT (CATP)": rb"(?m)^(_DBNAME_=|<TR>\s*$)",
}


def binary_format(head: bytes) -> str | None:
    if head.startswith(b"PK\x03\x04"):  # any other ZIP was unpacked before
        return "xlsx"
    return "legacy" if legacy.recognises_binary(head) else "iso2709" if iso2709.recognises(head) else None


def text_format(head: bytes, own_columns: str) -> str | None:
    """`head` is UTF-8."""
    if iso2709.recognises(head):
        return "iso2709"
    if head.lstrip().startswith(b"<"):
        inner = xml.unescape(head) if xml.is_escaped(head) else head
        if marcxml.recognises(inner):
            return "marcxml"
        if dcndl.recognises(inner):
            return "dcndl"
    if marcjson.recognises(head):
        return "marcjson"
    if syntax := rdf.syntax_of(head):
        return syntax
    text = head.decode(errors="replace").replace("\r\n", "\n").replace("\r", "\n")
    if text.lstrip().startswith(("<", "{")) or "\0" in text[:1000]:
        return None
    if columns.header_in(
        table.text_rows("", table.lines_of(text[:50_000]), lambda row: columns.known(row, own_columns)), own_columns
    ):
        return "csv"
    if tagged.recognises_mrk(text):
        return "mrk"
    return "legacy-text" if legacy.recognises_text(text) else "tagged" if tagged.recognises_tagged(text) else None


def not_read(name: str) -> Message:
    return Message(f"this is {name}, which Mokuroku does not read", f"{name} には対応していません")


def not_records(head: bytes, text: bytes) -> Message:
    """Why a file has no format of ours."""
    named = [name for magic, name in _OTHER_FILES.items() if head.startswith(magic)]
    if named := named or [name for name, sign in _OTHER_TEXTS.items() if re.search(sign, xml.unescape(text[:20_000]))]:
        return not_read(named[0])
    if re.search(rb"<(\w+:)?(searchRetrieveResponse|OAI-PMH)[\s>]", text):
        return Message("the response holds no MARC or DC-NDL record", "応答に MARC や DC-NDL のレコードがありません")
    if re.search(rb"<(\w+:)?collection\s[^<>]*MARC21/slim[^<>]*(/>|>\s*</)", text):
        return NO_RECORD
    message = Message(
        "not a file of records: expected MARC 21, JAPAN/MARC, DC-NDL, a spreadsheet or RDF",
        "レコードのファイルではありません。MARC 21、JAPAN/MARC、DC-NDL、表計算、RDF のいずれかを指定してください",
    )
    return message.then(columns.no_header()) if re.match(rb"[^<{\0\n]*[,\t;][^\0\n]*\n.*[,\t;]", text) else message
