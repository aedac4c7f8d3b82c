"""JAPAN/MARC before 2012 for tests. No real binary file was to be had, so these are built from the layout."""

TEXT = """00199000001
010$A4-00-000008-X
020$B99000001
101$Ajpn
251$A雪国
251$B小説
251$F山田花子／著
265$A新版
270$A東京
270$B青空書房
270$D１９９９．２
275$A３０１ｐ
275$B１９ｃｍ
281$A青空ブックス
281$D３
360$B１５００円
551$Aユキグニ
551$XＹｕｋｉｇｕｎｉ
551$B251A1
581$Aアオゾラ　ブックス
677$A９１３．６
677$V９
751$Aヤマダ，ハナコ（１９７０－）
751$B山田∥花子（１９７０－）
"""


def binary(*fields, leader="NAM"):
    """A field is a tag and its text, or a tag and (code, text or JIS bytes) pairs."""

    def subfield(code, value):
        one_byte = isinstance(value, str) and value.isascii()
        if isinstance(value, str):
            value = value.encode("cp500") if one_byte else bytes(byte & 0x7F for byte in value.encode("euc_jp"))
        return b"\x1f" + f"{code}{len(value):03d}{2 - one_byte}".encode("cp500") + value

    directory, body = "", b""
    for tag, *content in fields:
        data = (
            content[0].encode("cp500") if isinstance(content[0], str) else b"".join(subfield(*pair) for pair in content)
        )
        directory += f"{tag}{len(data) + 1:04d}{len(body):05d}"
        body += data + b"\x1e"
    base = 25 + len(directory)
    return (
        f"{base + len(body) + 1:05d}{leader}  06{base:05d} I 450 {directory}".encode("cp500") + b"\x1e" + body + b"\x1d"
    )


def text_as_binary(text=TEXT):
    first, *lines = text.replace("∥", "‖").replace("－", "−").splitlines()
    fields = {}
    for line in lines:
        fields.setdefault(line[:3], []).append((line[4], line[5:]))
    return binary(("001", first[3:]), *((tag, *pairs) for tag, pairs in fields.items()))
