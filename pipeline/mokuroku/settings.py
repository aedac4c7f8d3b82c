"""Every setting, declared once with its default and its help. A flag wins over mokuroku.toml."""

import codecs
import difflib
import math
import os
import re
import tomllib
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from mokuroku.model.encodings import decoded
from mokuroku.model.errors import SettingsError, message_of
from mokuroku.model.iris import is_iri
from mokuroku.model.message import LANGUAGES, Message, excerpt

FILE_NAME = "mokuroku.toml"
INPUT_FORMATS = (
    "iso2709",
    "marcxml",
    "marcjson",
    "mrk",
    "tagged",
    "legacy",
    "legacy-text",
    "dcndl",
    "csv",
    "xlsx",
    "turtle",
    "ntriples",
    "jsonld",
    "rdfxml",
)
OUTPUT_FORMATS = ("turtle", "ntriples", "jsonld", "rdfxml", "isbd", "dc", "marcxml", "mads", "mods")
SITE_SYNTAXES = ("turtle", "jsonld", "rdfxml", "ntriples", "marcxml")


def _setting(default: Any, kind: type, en: str, ja: str, **limits: Any) -> Any:
    return field(default=default, metadata={"kind": kind, "help": Message(en, ja), **limits})


@dataclass(frozen=True, slots=True)
class Settings:
    base_uri: str = _setting(
        "http://localhost:8000/", str, "The address under which the catalogue is published.", "目録を公開するアドレス。"
    )
    vocabulary_base: str | None = _setting(
        None,
        str,
        "Move the NCR terms under this address, normally the base URI followed by terms/.",
        "NCR の語彙をこのアドレスの下に移します。通常はベース URI に terms/ を続けたものです。",
    )
    level: int = _setting(2, int, "The NCR level of description.", "NCR の記述の水準。", choices=(1, 2, 3))
    profile: str | None = _setting(
        None,
        str,
        "A profile's name or file, in place of a level.",
        "水準の代わりに使うプロファイルの名前またはファイル。",
    )
    on_invalid: str = _setting(
        "publish",
        str,
        "What build does with an invalid record.",
        "不適合レコードの build での扱い。",
        choices=("publish", "withhold", "fail"),
    )
    engine: str = _setting(
        "fast",
        str,
        "The SHACL engine; pyshacl is the slow reference.",
        "SHACL エンジン。pyshacl は低速な参照実装です。",
        choices=("fast", "pyshacl"),
    )
    format: str | None = _setting(
        None,
        str,
        "The input format, if its content does not show it.",
        "入力の形式。通常は内容から判定します。",
        choices=INPUT_FORMATS,
    )
    encoding: str | None = _setting(
        None,
        str,
        "The input's encoding, such as utf-8, shift_jis, euc-jp or marc-8, if its content does not show it.",
        "入力の文字コード (utf-8, shift_jis, euc-jp, marc-8 など)。通常は内容から判定します。",
    )
    gaiji: str | None = _setting(
        None,
        str,
        "A file, or a table, of gaiji codes and their replacements, for JAPAN/MARC before 2012.",
        "旧 JAPAN/MARC の外字コードと置換文字の対応表 (ファイルまたはテーブル)。",
    )
    columns: str | None = _setting(
        None, str, "A table from a spreadsheet's headings to our columns.", "表計算の見出しと項目の対応表。"
    )
    lang: str | None = _setting(
        None,
        str,
        "The language of messages and pages. Without it, messages follow the locale and pages are Japanese.",
        "メッセージとページの言語。省略するとメッセージはロケールに従い、ページは日本語になります。",
        choices=LANGUAGES,
    )
    name: str | None = _setting(None, str, "The catalogue's name on its pages.", "ページに表示する目録の名前。")
    logo: str | None = _setting(
        None, str, "An image file for the head of every page.", "各ページの先頭に置く画像ファイル。"
    )
    licence: str | None = _setting(
        None, str, "The data's licence: its address, or a line of text.", "データのライセンス。URL か 1 行の文。"
    )
    templates: str | None = _setting(
        None,
        str,
        "A folder of templates and assets that take the place of ours.",
        "同梱のものと差し替えるテンプレートとアセットのフォルダ。",
    )
    ndc: str | None = _setting(
        None,
        str,
        "A file of JLA's NDC linked data, for the names of classes.",
        "分類項目名に使う NDC の Linked Data のファイル。",
    )
    server_uri: str | None = _setting(
        None,
        str,
        "Where `serve` runs, for a site on a static host to point to.",
        "静的ホスト上のサイトから参照する `serve` のアドレス。",
    )
    syntaxes: str = _setting(
        ",".join(SITE_SYNTAXES),
        str,
        "The files that the static site has beside each record's and heading's page. Turtle is always one, and `serve` makes the others when asked.",
        "静的サイトで書誌と標目のページに添えるファイル。Turtle は常に含まれ、省いたものは `serve` が要求時に作ります。",
    )
    scheduler: str | None = _setting(
        None,
        str,
        "A Dask scheduler, such as tcp://10.0.0.5:8786, whose workers do the per-record work.",
        "レコードごとの処理を任せる Dask のスケジューラ (tcp://10.0.0.5:8786 など)。",
    )
    workers: int | None = _setting(
        None, int, "Processes for the per-record work; one a core if unset.", "処理に使うプロセス数。", least=1
    )
    host: str = _setting("127.0.0.1", str, "The address to listen on.", "待ち受けるアドレス。")
    port: int = _setting(
        8000, int, "The HTTP port; 0 takes a free one.", "HTTP のポート。0 は空きポート。", least=0, most=65535
    )
    z3950_port: int | None = _setting(
        None,
        int,
        "The Z39.50 port; 0 takes a free one. If unset, 2100 where that is free.",
        "Z39.50 のポート。0 は空きポート。省略すると、空いていれば 2100。",
        least=0,
        most=65535,
    )
    z3950_idle: float = _setting(
        600.0,
        float,
        "Seconds after which a silent Z39.50 client is sent away.",
        "Z39.50 の無通信接続を切るまでの秒数。",
        least=0.1,
        most=1e6,
    )
    admin_email: str = _setting(
        "nobody@example.invalid",
        str,
        "The address that OAI-PMH gives for the catalogue's keeper.",
        "OAI-PMH で示す管理者のメールアドレス。",
    )
    query_timeout: float = _setting(
        30.0,
        float,
        "Seconds after which a SPARQL query, or a run of /validate, is stopped.",
        "SPARQL クエリと /validate の制限秒数。",
        least=0.01,
        most=1e6,
    )
    max_rows: int = _setting(
        100_000, int, "The most rows or triples in a SPARQL result.", "SPARQL の結果の最大行数。", least=1
    )

    query_memory: int = _setting(
        2048,
        int,
        "MiB of memory for one SPARQL query, or one run of /validate.",
        "SPARQL クエリと /validate の 1 件が使えるメモリ (MiB)。",
        least=256,
        most=2**20,
    )
    store: str | None = _setting(
        None,
        str,
        "The query endpoint of a triplestore that `push` has loaded, for `serve` to use in place of the embedded store.",
        "内蔵ストアの代わりに `serve` が使う、`push` 済みのトリプルストアのクエリ用エンドポイント。",
    )
    graph: str | None = _setting(
        None,
        str,
        "The catalogue's graph in that triplestore: an IRI, or `default`. If unset, the base URI.",
        "そのトリプルストアでの目録のグラフ。IRI か `default`。省略するとベース URI。",
    )
    access_log: str | None = _setting(
        None,
        str,
        "A file for a line on each HTTP request; - is standard output.",
        "HTTP リクエストを 1 行ずつ記録するファイル。- は標準出力。",
    )

    def with_(self, **given: Any) -> "Settings":
        """A copy with each value that is not None, checked."""
        changes = {name: _checked(name, value) for name, value in given.items() if value is not None}
        if "level" in changes:
            if "profile" in changes:
                raise SettingsError(
                    Message("give a level or a profile, not both", "水準とプロファイルは同時に指定できません")
                )
            changes["profile"] = None
        return replace(self, **changes)

    def carries(self, syntax: str) -> bool:
        return syntax in self.syntaxes.split(",")

    @property
    def page_language(self) -> str:
        return self.lang or "ja"

    @property
    def site_name(self) -> str:
        return self.name or Message("Library catalogue", "蔵書目録").text(self.page_language)


STORED = (
    *("base_uri", "vocabulary_base", "level", "profile", "on_invalid", "lang", "name", "gaiji", "logo", "licence"),
    *("server_uri", "syntaxes"),
)
"""Those that a catalogue keeps in its manifest, and that only `build` and `rebuild` set."""
DECLARED = {declared.name: declared for declared in fields(Settings)}
_GAIJI_CODE = re.compile(r"(?:0[xX]|U\+)?[0-9A-Fa-f]{4}")
_PATHS = ("profile", "gaiji", "logo", "templates", "ndc")


def load(path: Path | None = None) -> Settings:
    return Settings().with_(**given_in(path))


def given_in(path: Path | None) -> dict[str, Any]:
    """What `path` sets, or the working directory's mokuroku.toml if there is one."""
    if path is None:
        path = Path(FILE_NAME)
        if not path.is_file():
            return {}
    given = parse_toml(_text_of(path), str(path))
    for name in _PATHS:
        if isinstance(given.get(name), str) and (path.parent / given[name]).exists():
            given[name] = str(path.parent / given[name])
    given = {name.replace("-", "_").replace("license", "licence"): value for name, value in given.items()}
    try:
        Settings().with_(**given)
    except SettingsError as error:
        raise SettingsError(message_of(error).at(str(path))) from None
    return given


def _text_of(path: Path) -> str:
    try:
        return decoded(path.read_bytes())
    except OSError as error:
        raise SettingsError(Message(f"{error.strerror}", f"開けません ({error.strerror})").at(str(path))) from None


def parse_toml(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise SettingsError(Message(f"not TOML: {error}", f"TOML として読めません: {error}").at(name)) from None


def _checked(name: str, value: Any) -> Any:
    if name not in DECLARED:
        near = difflib.get_close_matches(name, DECLARED, 1)
        message = Message(f"unknown setting {excerpt(name)}", f"{excerpt(name)} という設定はありません")
        raise SettingsError(message.then(Message(f"did you mean {near[0]}?", f"{near[0]} では?")) if near else message)
    declared = DECLARED[name].metadata
    if isinstance(value, os.PathLike):
        value = os.fspath(value)
    if name in ("gaiji", "columns"):
        return _pairs(name, value)
    if name == "syntaxes":
        return _syntaxes(value)
    if declared["kind"] is float and type(value) is int:
        value = float(value)
    if type(value) is not declared["kind"]:
        wanted = {str: ("text", "文字列"), int: ("a whole number", "整数"), float: ("a number", "数")}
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


def _syntaxes(value: object) -> str:
    named = value.replace(",", " ").split() if isinstance(value, str) else value
    if not isinstance(named, list) or not all(name in SITE_SYNTAXES for name in named):
        listed = ", ".join(SITE_SYNTAXES)
        raise _wrong("syntaxes", value, f"some of {listed}", f" {listed} のうちいくつか")
    return ",".join(name for name in SITE_SYNTAXES if name in named or name == "turtle")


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
    for number, line in enumerate(_text_of(path).split("\n"), 1):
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
