"""The content, media and carrier types of RDA and NCR 2018, and their IRIs at the Library of Congress."""

from collections.abc import Iterable

from mokuroku.model.scripts import squeezed

_VOCABULARY = "http://id.loc.gov/vocabulary/"

# Each is a code, RDA's term and NCR's.
_CONTENT = """
txt, text, テキスト; tct, tactile text, テキスト(触知); ntm, notated music, 楽譜; tcm, tactile notated music, 楽譜(触知);
ntv, notated movement, 運動譜; tcn, tactile notated movement, 運動譜(触知); cri, cartographic image, 地図;
crt, cartographic tactile image, 地図(触知); crm, cartographic moving image, 地図動画;
crf, cartographic three-dimensional form, 三次元地図; crn, cartographic tactile three-dimensional form, 三次元地図(触知);
crd, cartographic dataset, 地図データセット; sti, still image, 静止画; tci, tactile image, 静止画(触知);
tdi, two-dimensional moving image, 二次元動画; tdm, three-dimensional moving image, 三次元動画;
tdf, three-dimensional form, 三次元資料; tcf, tactile three-dimensional form, 三次元資料(触知); spw, spoken word, 話声;
prm, performed music, 演奏; snd, sounds, 音声; cod, computer dataset, コンピュータ・データセット;
cop, computer program, コンピュータ・プログラム; xxx, other, その他; zzz, unspecified, 不明
"""
_MEDIA = """
g, projected, 映写; s, audio, オーディオ; p, microscopic, 顕微鏡; c, computer, コンピュータ; v, video, ビデオ;
h, microform, マイクロ; e, stereographic, 立体視; n, unmediated, 機器不用; x, other, その他; z, unspecified, 不明
"""
_CARRIERS = """
nc, volume, 冊子; nb, sheet, シート; no, card, カード; nr, object, オブジェクト; nn, flipchart, フリップチャート;
na, roll, 巻物; sd, audio disc, オーディオ・ディスク; ss, audiocassette, オーディオカセット;
sg, audio cartridge, オーディオ・カートリッジ; se, audio cylinder, オーディオ・シリンダー; sq, audio roll, オーディオ・ロール;
st, audiotape reel, オーディオテープ・リール; si, sound-track reel, サウンドトラック・リール;
cr, online resource, オンライン資料; cd, computer disc, コンピュータ・ディスク; ck, computer card, コンピュータ・カード;
cb, computer chip cartridge, コンピュータ・チップ・カートリッジ; ce, computer disc cartridge, コンピュータ・ディスク・カートリッジ;
ca, computer tape cartridge, コンピュータ・テープ・カートリッジ; cf, computer tape cassette, コンピュータ・テープ・カセット;
ch, computer tape reel, コンピュータ・テープ・リール; vd, videodisc, ビデオディスク; vf, videocassette, ビデオカセット;
vc, video cartridge, ビデオ・カートリッジ; vr, videotape reel, ビデオテープ・リール; he, microfiche, マイクロフィッシュ;
hf, microfiche cassette, マイクロフィッシュ・カセット; hd, microfilm reel, マイクロフィルム・リール;
hb, microfilm cartridge, マイクロフィルム・カートリッジ; hc, microfilm cassette, マイクロフィルム・カセット;
hj, microfilm roll, マイクロフィルム・ロール; hh, microfilm slip, マイクロフィルム・スリップ;
ha, aperture card, アパーチュア・カード; hg, microopaque, マイクロオペーク; pp, microscope slide, 顕微鏡スライド;
gs, slide, スライド; gt, overhead transparency, トランスペアレンシー; gf, filmstrip, フィルムストリップ;
gc, filmstrip cartridge, フィルムストリップ・カートリッジ; gd, filmslip, フィルムスリップ; mr, film reel, フィルム・リール;
mc, film cartridge, フィルム・カートリッジ; mf, film cassette, フィルム・カセット; mo, film roll, フィルム・ロール;
eh, stereograph card, 立体視カード; es, stereograph disc, 立体視ディスク; zu, unspecified, 不明
"""
_LISTS = {"type": ("contentTypes", _CONTENT), "medium": ("mediaTypes", _MEDIA), "format": ("carriers", _CARRIERS)}


def iris_of(forms: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """Give the IRI of each type that is known by its code or its term. Each comes after its aspect, as it was given."""
    return [(aspect, iri) for aspect, term in forms if (iri := _IRIS.get((aspect, _plain(term))))]


def _plain(term: str) -> str:
    return squeezed(term).replace("・", "").replace("-", "")


_IRIS = {
    (aspect, _plain(name)): f"{_VOCABULARY}{scheme}/{entry.split(',')[0].strip()}"
    for aspect, (scheme, entries) in _LISTS.items()
    for entry in entries.split(";")
    for name in entry.split(",")
}
