"""Every setting, declared once with its default and its help. A flag wins over mokuroku.toml."""

import difflib
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from mokuroku.model.errors import SettingsError, message_of
from mokuroku.model.iris import SITE_SUFFIXES
from mokuroku.model.message import LANGUAGES, Message, excerpt
from mokuroku.settings.values import checked, text_of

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
    "opensearch",
    "cinii",
    "openbd",
    "csv",
    "xlsx",
    "xls",
    "ods",
    "turtle",
    "ntriples",
    "jsonld",
    "rdfxml",
)
OUTPUT_FORMATS = (
    "turtle",
    "ntriples",
    "jsonld",
    "rdfxml",
    "isbd",
    "dc",
    "marcxml",
    "mads",
    "mods",
    "dcndl",
    "bibframe",
)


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
    rules: str | None = _setting(
        None,
        str,
        'A table that makes a rule\'s findings "error", "warning" or "off", such as `reading-missing = "off"`.',
        '規則ごとの扱い ("error"、"warning"、"off") の表 (`reading-missing = "off"` など)。',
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
    private: str | None = _setting(
        None,
        str,
        'A list of fields, subfields and columns that are never published, such as ["590", "9XX", "852$p", "備考"].',
        '公開しないフィールド、サブフィールド、列の一覧 (["590", "9XX", "852$p", "備考"] など)。',
    )
    withhold: str | None = _setting(
        None,
        str,
        'A table of the values that keep a record unpublished, such as { "公開" = "いいえ", "942$n" = "1" }.',
        'レコードを非公開にする列やサブフィールドと値の表 ({ "公開" = "いいえ", "942$n" = "1" } など)。',
    )
    copies: str | None = _setting(
        None,
        str,
        'A table that says where a local MARC field has each copy\'s data, such as `location = "952$ac"`.',
        'ローカルの MARC フィールドと所蔵の項目の対応表 (`location = "952$ac"` など)。',
    )
    guess_readings: bool = _setting(
        False,
        bool,
        "File and search a title that has no reading by a guessed one, which is never published. It needs the extra `readings`.",
        "読みのないタイトルを、推定した読みで排列・検索します。推定した読みは公開しません。追加パッケージ `readings` が必要です。",
    )
    lang: str | None = _setting(
        None,
        str,
        "The language of messages and pages. Without it, messages follow the locale and pages are Japanese.",
        "メッセージとページの言語。省略するとメッセージはロケールに従い、ページは日本語になります。",
        choices=LANGUAGES,
    )
    name: str | None = _setting(None, str, "The catalogue's name on its pages.", "ページに表示する目録の名前。")
    publisher: str | None = _setting(
        None,
        str,
        "The name of the library that publishes the data, for the dataset's description. Without it, `name` is used.",
        "データセットの記述に載せる、データを公開する館の名前。省略すると `name` を使います。",
    )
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
        "A file of JLA's NDC linked data, for the names of classes and to check that they exist.",
        "分類項目名の表示と分類記号の確認に使う NDC の Linked Data のファイル。",
    )
    server_uri: str | None = _setting(
        None,
        str,
        "Where `serve` runs, for a site on a static host to point to.",
        "静的ホスト上のサイトから参照する `serve` のアドレス。",
    )
    syntaxes: str = _setting(
        ",".join(SITE_SUFFIXES),
        str,
        "The files that the static site has beside each record's and heading's page. Turtle is always one, and `serve` makes the others when asked.",
        "静的サイトで書誌と標目のページに添えるファイル。Turtle は常に含まれ、省いたものは `serve` が要求時に作ります。",
    )
    public_findings: bool = _setting(
        True,
        bool,
        "Show validation findings and the quality report in the site. If false, they are only in DIR/report.json.",
        "検証の結果と品質レポートをサイトに載せます。false にすると DIR/report.json にだけ残ります。",
    )
    site: bool = _setting(
        True,
        bool,
        "Keep the static site in DIR/site/ current. `serve` and `export` do not need it.",
        "DIR/site/ の静的サイトを最新に保ちます。`serve` と `export` には不要です。",
    )
    embedded_store: bool = _setting(
        True,
        bool,
        "Load the embedded triplestore. Without it, SPARQL needs `push` and `serve --store`.",
        "内蔵のトリプルストアに読み込みます。読み込まない場合、SPARQL には `push` と `serve --store` が必要です。",
    )
    scheduler: str | None = _setting(
        None,
        str,
        "A Dask scheduler, such as tcp://10.0.0.5:8786, whose workers stand in for those of this machine.",
        "このマシンの作業プロセスの代わりに処理を行う Dask のスケジューラ (tcp://10.0.0.5:8786 など)。",
    )
    workers: int | None = _setting(
        None,
        int,
        "How many worker processes to use; one a core, up to eight, if unset.",
        "処理に使うプロセス数。",
        least=1,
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

    def adding(self, other: "Settings") -> "Settings":
        """Return a copy that has `other`'s private, withhold and columns too. Where both name a column, `other` decides."""

        def lines(name: str) -> list[str]:
            return [line for given in (self, other) for line in (getattr(given, name) or "").splitlines()]

        columns = {line.partition("\t")[0]: line for line in lines("columns")}
        return replace(
            self,
            private="\n".join(dict.fromkeys(lines("private"))) or None,
            withhold="\n".join(dict.fromkeys(lines("withhold"))) or None,
            columns="\n".join(columns.values()) or None,
        )

    def carries(self, syntax: str) -> bool:
        return syntax in self.syntaxes.split(",")

    @property
    def page_language(self) -> str:
        return self.lang or "ja"

    @property
    def logo_path(self) -> str | None:
        """In the site."""
        return self.logo and "assets/logo" + Path(self.logo).suffix.lower()

    @property
    def site_name(self) -> str:
        return self.name or Message("Library catalogue", "蔵書目録").text(self.page_language)


PRIVACY = ("private", "withhold", "columns")
"""The settings that `update` adds to a catalogue's own, and that a `build` keeps if it is not given them."""
STORED = (
    *("base_uri", "vocabulary_base", "level", "profile", "on_invalid", "lang", "name", "gaiji", "logo", "licence"),
    *("publisher", "server_uri", "syntaxes", "site", "public_findings", "guess_readings", "rules", "copies", *PRIVACY),
    "embedded_store",
)
"""Those that a catalogue keeps. `build` and `rebuild` set them."""
DECLARED = {declared.name: declared for declared in fields(Settings)}
_PATHS = ("profile", "gaiji", "logo", "templates", "ndc")


def as_stored(settings: Settings) -> dict[str, Any]:
    return {name: getattr(settings, name) for name in STORED}


def from_stored(stored: Mapping[str, Any]) -> Settings:
    """They may be anybody's, so they are checked again. None of them names a file that is then read."""
    given = {name: stored[name] for name in STORED if stored.get(name) is not None}
    texts: dict[str, Any] = {name: str(given.pop(name)) for name in ("gaiji", "profile", *PRIVACY) if name in given}
    for name in given.keys() & {"copies", "rules"}:
        given[name] = dict(line.partition("\t")[::2] for line in str(given[name]).splitlines())
    return replace(Settings().with_(**given), **texts)


def load(path: Path | None = None) -> Settings:
    return Settings().with_(**given_in(path))


def given_in(path: Path | None) -> dict[str, Any]:
    """What `path` sets, or the working directory's mokuroku.toml if there is one."""
    if path is None:
        path = Path(FILE_NAME)
        if not path.is_file():
            return {}
    given = parse_toml(text_of(path), str(path))
    for name in _PATHS:
        if isinstance(given.get(name), str) and (path.parent / given[name]).exists():
            given[name] = str(path.parent / given[name])
    given = {name.replace("-", "_").replace("license", "licence"): value for name, value in given.items()}
    try:
        Settings().with_(**given)
    except SettingsError as error:
        raise SettingsError(message_of(error).at(str(path))) from None
    return given


def files_named(config: Path | None, flags: Mapping[str, Any]) -> list[str]:
    """List the settings file, and the files that it or the flags name. A run reads these beside its records."""
    named = (given.get(name) for given in (given_in(config), flags) for name in _PATHS)
    return [str(config or FILE_NAME), *(name for name in named if isinstance(name, str))]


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
    return checked(name, value, DECLARED[name].metadata)
