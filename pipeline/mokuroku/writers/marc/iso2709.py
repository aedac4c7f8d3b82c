"""A MARC record as ISO 2709, and as lines of text."""

from mokuroku.model.marc import MarcRecord


def record(marc: MarcRecord, encoding: str = "utf-8") -> bytes | None:
    """None if the record or a field is too long for the format."""
    contents = marc.controls + [
        (tag, indicators + "".join(f"\x1f{code[:1]}{value}" for code, value in subfields))
        for tag, indicators, subfields in marc.fields
    ]
    directory, body = bytearray(), bytearray()
    for tag, content in contents:
        data = encoded(content, encoding) + b"\x1e"
        if len(data) > 9999:
            return None
        directory += b"%3.3s%04d%05d" % (tag.encode("ascii", "replace"), len(data), len(body))
        body += data
    base = 25 + len(directory)
    if (length := base + len(body) + 1) > 99999:
        return None
    given = marc.leader.ljust(24)
    leader = f"{length:05}{given[5:9]}{'a' if encoding == 'utf-8' else ' '}22{base:05}{given[17:20]}4500"
    return leader.encode("ascii", "replace") + directory + b"\x1e" + body + b"\x1d"


def lines(marc: MarcRecord) -> str:
    said = [f"LDR {marc.leader}", *(f"{tag} {value}" for tag, value in marc.controls)]
    for tag, indicators, subfields in marc.fields:
        said.append(f"{tag} {indicators} " + " ".join(f"${code} {value}" for code, value in subfields))
    return "\n".join(said) + "\n"


def encoded(text: str, encoding: str) -> bytes:
    """With 〓, as printers set it, for a character that the encoding lacks."""
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return b"".join(character.encode(encoding, "ignore") or "〓".encode(encoding) for character in text)
