"""Check a setting's value, and bring it to the one form in which it is kept."""

import codecs
import math
import os
import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from mokuroku.model.encodings import decoded
from mokuroku.model.errors import SettingsError
from mokuroku.model.iris import SITE_SUFFIXES, is_iri
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Copy

FIELD_PATTERN = re.compile(r"(\d[\dXx]{2}|[A-Z]{3})(?:\$([0-9A-Za-z]+))?")
"""A name in the setting private or withhold that is a tag, with any subfield codes. Every name may be a column's heading too."""
IDENTIFYING_TAGS = ("001", "003", "005")

_GAIJI_CODE = re.compile(r"(?:0[xX]|U\+)?[0-9A-Fa-f]{4}")


def checked(name: str, value: Any, declared: Mapping[str, Any]) -> Any:
    if isinstance(value, os.PathLike):
        value = os.fspath(value)
    if name in ("gaiji", "columns"):
        return _pairs(name, value)
    if name == "private":
        return _private(value)
    if name == "withhold":
        return _withhold(value)
    if name == "copies":
        return _copies(value)
    if name == "rules":
        return _rules(value)
    if name == "syntaxes":
        return _syntaxes(value)
    if declared["kind"] is float and type(value) is int:
        value = float(value)
    if type(value) is not declared["kind"]:
        wanted = {str: ("text", "文字列"), int: ("a whole number", "整数"), float: ("a number", "数")}
        wanted[bool] = ("true or false", " true か false ")
        raise _wrong(name, value, *wanted[declared["kind"]])
    if "choices" in declared and value not in declared["choices"]:
        listed = ", ".join(map(str, declared["choices"]))
        raise _wrong(name, value, f"one of {listed}", f"{listed} のいずれか")
    if "least" in declared and not declared["least"] <= value <= declared.get("most", math.inf):
        span = f"{declared['least']}–{declared.get('most', '')}"
        raise _wrong(name, value, f"in the range {span}", f"{span} の範囲")
    if name in ("base_uri", "vocabulary_base", "server_uri"):
        return _base(name, value)
    if name == "admin_email" and not re.fullmatch(r"[!-~]+@[\w-]+(\.[\w-]+)+", value):
        raise _wrong(name, value, "an e-mail address", "メールアドレス")
    if name == "encoding":
        return _encoding(value)
    if name == "store":
        return endpoint(name, value)
    if name == "graph" and value != "default" and not is_iri(value):
        raise _wrong(name, value, "an IRI, or default", " IRI か default ")
    return value


def endpoint(name: str, value: str) -> str:
    if "@" in value.partition("://")[2].partition("/")[0]:
        raise SettingsError(
            Message(
                f"{name} must hold no password; set MOKUROKU_STORE_USER and MOKUROKU_STORE_PASSWORD",
                f"{name} にパスワードは書けません。MOKUROKU_STORE_USER と MOKUROKU_STORE_PASSWORD を設定してください",
            )
        )
    if not (is_iri(value) and re.match(r"https?://[^/?#]", value)):
        raise _wrong(name, value, "an http(s) address", " http(s) のアドレス")
    return value


def _private(value: object) -> str:
    """A name on each line."""
    if not isinstance(value, list) or not all(type(name) in (str, int) and str(name).strip() for name in value):
        raise _wrong(
            "private", value, 'a list such as ["590", "852$p", "備考"]', ' ["590", "852$p", "備考"] のような一覧'
        )
    return "\n".join(dict.fromkeys(_field_or_heading("private", given) for given in value))


def _withhold(value: object) -> str:
    """A name, a tab and a value on each line. A name that was given an empty list stands alone."""
    example = '{ "公開" = "いいえ", "942$n" = "1" }'
    if not isinstance(value, dict):
        raise _wrong("withhold", value, f"a table such as {example}", f" {example} のようなテーブル")
    lines = []
    for given, marks in value.items():
        name, marks = _field_or_heading("withhold", given), marks if isinstance(marks, list) else [marks]
        if not name or not all(isinstance(mark, str | int) for mark in marks):
            raise _wrong(f"withhold.{excerpt(name)}", marks, "a value or a list of values", "値か、値の一覧")
        lines += [f"{name}\t{' '.join(str(mark).split())}" for mark in marks] or [name]
    return "\n".join(lines)


def _field_or_heading(setting: str, given: object) -> str:
    """Return a name in its usual form. One that is nearly a tag is refused, since it would hide nothing."""
    name = " ".join(unicodedata.normalize("NFKC", str(given)).split())
    if re.match(r"\d[\dXx*]|\$", name) and name.isascii():
        tag, mark, codes = re.sub("[|]", "$", name.replace(" ", "").replace("*", "X")).partition("$")
        name = tag.upper() + mark + codes.replace("$", "")
        if not FIELD_PATTERN.fullmatch(name) or name in IDENTIFYING_TAGS:
            en = "a field such as 590 or 9XX (not 001, 003 or 005), a subfield such as 852$p, or a column's heading"
            raise _wrong(setting, given, en, " 590、9XX、852$p の形 (001、003、005 以外) か列の見出し")
    return name


def _copies(value: object) -> str:
    lines = []
    for part, _, named in (line.partition("\t") for line in _pairs("copies", value).splitlines()):
        if (part := part.replace("-", "_")) not in Copy._fields:
            listed = ", ".join(Copy._fields)
            raise _wrong("a key of copies", part, f"one of {listed}", f"{listed} のいずれか")
        if not (found := re.fullmatch(r"(\d[1-9]\d|[1-9]\d\d|[A-Z]{3})((?: ?\$[0-9A-Za-z]+)+)", named.strip())):
            raise _wrong(f"copies.{part}", named, "a subfield such as 952$p", " 952$p の形")
        lines.append(f"{part}\t{found[1]}${re.sub('[ $]', '', found[2])}")
    return "\n".join(lines)


def _rules(value: object) -> str:
    if not isinstance(value, dict):
        raise _wrong("rules", value, "a table", "テーブル")
    lines = []
    for name, severity in value.items():
        if isinstance(severity, dict):  # TOML reads 2.5.3 without quotes as tables within tables
            lines += [f"{name}.{line}" for line in _rules(severity).splitlines()]
        elif severity in ("error", "warning", "off"):
            lines.append(f"{' '.join(name.split()).removeprefix('NCR ')}\t{severity}")
        else:
            raise _wrong(
                f"rules.{name}", severity, '"error", "warning" or "off"', ' "error"、"warning"、"off" のいずれか'
            )
    return "\n".join(lines)


def _syntaxes(value: object) -> str:
    named = value.replace(",", " ").split() if isinstance(value, str) else value
    if not isinstance(named, list) or not all(name in SITE_SUFFIXES for name in named):
        listed = ", ".join(SITE_SUFFIXES)
        raise _wrong("syntaxes", value, f"some of {listed}", f" {listed} のうちいくつか")
    return ",".join(name for name in SITE_SUFFIXES if name in named or name == "turtle")


def _pairs(name: str, value: object) -> str:
    """A table as lines with a tab in each: settings are hashed, sent to workers and stored."""
    if name == "gaiji" and isinstance(value, str):
        value = _gaiji_file(Path(value))
    if not isinstance(value, dict) or not all(
        isinstance(text, str) and not re.search("[\x00-\x1f]", text) for text in value.values()
    ):
        raise _wrong(name, value, "a table of texts", "文字列のテーブル")
    if name == "gaiji":
        if wrong := [code for code in value if not _GAIJI_CODE.fullmatch(code)]:
            raise _wrong("a gaiji code", wrong[0], "four hexadecimal digits", " 4 桁の 16 進数")
        value = {
            code[-4:].upper(): re.sub(r"U\+([0-9A-F]{4,5}) ?", lambda u: chr(int(u[1], 16)), text)
            for code, text in value.items()
        }
    return "\n".join(f"{' '.join(key.split())}\t{text}" for key, text in value.items())


def _gaiji_file(path: Path) -> dict[str, str]:
    """A code and its replacement on each line. Comments begin with #, and a first line may be a header."""
    table = {}
    for number, line in enumerate(text_of(path).split("\n"), 1):
        code, *rest = [cell.strip('"') for cell in re.split(r"\s*[\s,;=]\s*", line.strip())]
        if _GAIJI_CODE.fullmatch(code) and any(rest):
            table[code] = rest[0]
        elif code and code[0] != "#" and (table or _GAIJI_CODE.fullmatch(code)):
            expected = Message(
                "expected a code and its replacement, such as 2A23,Â", "2A23,Â のようにコードと文字を書きます"
            )
            raise SettingsError(expected.at(f"{path}:{number}"))
    if not table:
        raise SettingsError(Message("no line has a gaiji code", "外字コードの行がありません").at(str(path)))
    return table


def _base(name: str, value: str) -> str:
    if is_iri(value) and not {"?", "#"} & set(value):
        parts = urlsplit(value)
        if parts.scheme in ("http", "https") and parts.hostname and not {".", ".."} & set(parts.path.split("/")):
            return value if value.endswith("/") else value + "/"
    example = "https://lib.example/catalog/"
    raise _wrong(name, value, f"an http(s) address such as {example}", f"{example} のような http(s) のアドレス")


def _encoding(value: str) -> str:
    if value.lower().replace("-", "") == "marc8":
        return "marc-8"
    try:
        b"a\0\0\0".decode(value, "ignore")
        codec = codecs.lookup(value).name
    except (LookupError, ValueError):
        raise _wrong("encoding", value, "the name of an encoding", "文字コードの名前") from None
    return {"shift_jis": "cp932", "utf-8-sig": "utf-8"}.get(codec, codec)


def _wrong(name: str, value: object, en: str, ja: str) -> SettingsError:
    shown = excerpt(repr(value))
    return SettingsError(Message(f"{name} must be {en}, not {shown}", f"{name} には{ja}を指定してください: {shown}"))


def text_of(path: Path) -> str:
    try:
        return decoded(path.read_bytes())
    except OSError as error:
        raise SettingsError(Message(f"{error.strerror}", f"開けません ({error.strerror})").at(str(path))) from None
