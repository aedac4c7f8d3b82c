"""What a person or body did for a resource, as MARC's relator codes."""

from mokuroku.model.message import Message

RELATORS = frozenset(
    """abr acp act adi adp aft anc anl anm ann ant ape app aqt arc ard arr art asg asn ato att auc aud aue aui aup aus
    aut bdd bjd bka bkd bkp blw bnd bpd brd brl bsl cad cas ccp chr cli cll clr clt cmm cmp cmt cnd cng cns coe col com
    con cop cor cos cot cou cov cpc cpe cph cpl cpt cre crp crr crt csl csp cst ctb cte ctg ctr cts ctt cur cwt dbd dbp
    dfd dfe dft dgc dgg dgs dis djo dln dnc dnr dpc dpt drm drt dsr dst dtc dte dtm dto dub edc edd edm edt egr elg elt
    eng enj etr evp exp fac fds fld flm fmd fmk fmo fmp fnd fon fpy frg gdv gis his hnr hst ill ilu ink ins inv isb itr
    ive ivr jud jug lbr lbt ldr led lee lel len let lgd lie lil lit lsa lse lso ltg ltr lyr mcp mdc med mfp mfr mka mod
    mon mrb mrk msd mte mtk mup mus mxe nan nrt onp opn org orm osp oth own pad pan pat pbd pbl pdr pfr pht plt pma pmn
    pnc pop ppm ppt pra prc prd pre prf prg prm prn pro prp prs prt prv pta pte ptf pth ptt pup rap rbr rcd rce rcp rdd
    red ren res rev rpc rps rpt rpy rse rsg rsp rsr rst rth rtm rxa sad sce scl scr sde sds sec sfx sgd sgn sht sll sng
    spk spn spy srv std stg stl stm stn str swd tad tau tcd tch ths tld tlg tlh tlp trc trl tyd tyg uvp vac vdg vfx voc
    wac wal wam wat waw wdc wde wfs wft win wit wpr wst wts""".split()  # noqa: SIM905
)

# Each role's words in Japanese, and in other languages. The first of each is its label.
_WORDS = {
    "aut": ("著 著者 著作 著述 作 作者 さく 文 ぶん 原著 原著者 原作 原作者 執筆 撰 撰者 述 筆 詩"
            " 記 筆記 録 小説 報告 研究代表 研究代表者 研究者代表 解 調査 案 文責", "author,authors,written,text,words,prepared,story"),
    "cre": ("作成 作成者 創作者", "creator,created"),
    "edt": ("編 編者 編集 編集者 編輯 輯 編纂 編さん へん 編修 校訂 校訂者 校 改訂 補訂"
            " 訂 補 増補 増訂 考訂 挍訂 参訂 纂 纂修 纂輯 集録 輯録 抄 集 構成", "editor,edited,editors,ed,eds,hrsg,herausgegeben,besorgt"),
    "csl": ("監修 監修者 監 校閲 閲 指導 考証", "consultant,supervised,supervisor"),
    "trl": ("訳 訳者 翻訳 翻訳者 やく 監訳 監訳者 譯", "translator,translators,translated,translation,tr,trans,übersetzt,traduit"),
    "ill": ("絵 え 画 挿絵 さし絵 挿画 挿画者 イラスト 原画", "illustrator,illustrators,drawings,illustrated,illustrations,pictures,ill,illus"),
    "art": ("漫画 まんが マンガ 作画 劇画 美術制作者", "artist"),
    "pht": ("写真 しゃしん 撮影 撮影者", "photographer,photographs,photography,photographed"),
    "com": ("選 選者 編纂者", "compiler,compilers,selected,collected,compiled,comp"),
    "ann": ("注 註 注釈 注釈者 注解 校注 集解 解読 註釈 註解 箋解 標註 標注 頭書 訓 訓点 訓解 点", "annotator,annotated,annotations"),
    "cwt": ("解説 解説者 解題", "commentator,commentary,writer of added commentary"),
    "aui": ("序 序文", "writer of introduction,introduction,foreword,preface,writer of preface,writer of foreword"),
    "adp": ("翻案 再話 脚色", "adapter,adapted,retold"),
    "aus": ("脚本 脚本作者 シナリオ テレビシナリオ", "screenwriter,screenplay"),
    "drt": ("監督 演出", "director,directed,film director"),
    "pro": ("制作 製作 制作者 企画 プロデューサー プロデュース", "producer,produced,film producer"),
    "act": ("出演 主演", "actor,actress"),
    "cmp": ("作曲 作曲者 曲 音楽", "composer,composed,music"),
    "lyr": ("作詞 作詞者 作詩 詞", "lyricist,lyrics"),
    "arr": ("編曲 編曲者 アレンジ", "arranger,arranged,arrangements,arr,arranger of music"),
    "prf": ("演奏 演奏者 演者 演 伴奏", "performer,performers,performed,played,prf"),
    "cnd": ("指揮 指揮者", "conductor,conducted"),
    "sng": ("歌唱 歌手 歌 うた 合唱 独唱", "singer,sung"),
    "nrt": ("朗読 語り 読み手 ナレーション ナレーター", "narrator,narrated,read"),
    "ctg": ("作図 製図 測量 地図製作者", "cartographer"),
    "ivr": ("聞き手 インタビュアー 訊く 聞く ききて 聞き書き", "interviewer,interviewed"),
    "ive": ("語り手 インタビュイー 語る 話し手", "interviewee"),
    "spk": ("講演 対談 鼎談 講述 口述 演説 講 講義 口授", "speaker"),
    "brl": ("点訳", "braille embosser"),
    "dsr": ("デザイン 図案", "designer,designed"),
    "prg": ("プログラマー", "programmer"),
    "ctb": ("協力 寄与者 編集協力 制作協力 執筆協力 取材協力 出題", "contributor,contributors,contributions,assisted"),
    "isb": ("責任刊行者", "issuing body"),
    "spn": ("後援 主催", "sponsor,sponsoring body,sponsored"),
    "dgg": ("学位授与機関", "degree granting institution"),
    "pbl": ("出版者 発行者 発行 刊行", "publisher"),
    "dst": ("頒布者 発売者", "distributor"),
    "mfr": ("製作者", "manufacturer"),
    "prt": ("印刷者", "printer"),
    "egr": ("彫師", "engraver,engraved"),
    "scr": ("書写者 書写 書", "scribe"),
    "fmo": ("旧蔵者", "former owner,owner"),
    "dnr": ("寄贈者", "donor"),
    "ant": ("原案", "bibliographic antecedent"),
    "lbt": ("台本", "librettist,libretto"),
    "bkd": ("装丁 装幀 装釘", "book designer"),
    "cov": ("装画", "cover designer"),
    "trc": ("翻刻", "transcriber,transcribed"),
    "mcp": ("浄書", "music copyist"),
    "vac": ("声の出演", "voice actor"),
    "itr": ("器楽奏者", "instrumentalist"),
    "voc": ("声楽家", "vocalist"),
    "rev": ("校正", "reviser,revised"),
    "fnd": ("助成", "funder,funded"),
    "bnd": ("製本者", "binder"),
    "bsl": ("書肆", "bookseller"),
    "ilu": ("彩飾者", "illuminator"),
    "rbr": ("朱書者", "rubricator"),
    "sgn": ("署名者", "signer"),
    "ins": ("識語者", "inscriber"),
    "dpt": ("寄託者", "depositor"),
    "rcp": ("名宛人", "addressee,recipient"),
    "ths": ("指導教員", "thesis advisor"),
    "hnr": ("被記念者", "honoree,honouree"),
    "dte": ("被献呈者", "dedicatee"),
}  # fmt: skip
JAPANESE_WORDS = {word: code for code, (words, _) in _WORDS.items() for word in words.split()}
OTHER_WORDS = {word: code for code, (_, words) in _WORDS.items() for word in words.split(",")}


_INSTRUMENTS = """ピアノ オルガン チェンバロ キーボード シンセサイザー アコーディオン ヴァイオリン バイオリン ヴィオラ ビオラ チェロ コントラバス ベース
    ギター ハープ マンドリン ウクレレ リュート フルート ピッコロ リコーダー オーボエ クラリネット ファゴット サックス サクソフォン サクソフォーン
    トランペット トロンボーン ホルン チューバ ユーフォニアム ハーモニカ オカリナ ドラム ドラムス パーカッション マリンバ 打楽器 管弦楽 吹奏楽 弦楽
    箏 琴 三味線 三絃 三線 尺八 琵琶 笛 篠笛 太鼓 和太鼓 胡弓 二胡 piano organ harpsichord keyboard violin viola cello violoncello
    bass guitar harp lute flute recorder oboe clarinet bassoon sax saxophone trumpet trombone horn drums percussion"""
_VOICES = """ソプラノ メゾソプラノ アルト テノール カウンターテナー バリトン バス ボーカル ヴォーカル コーラス 唄
    soprano mezzo-soprano alto contralto tenor countertenor baritone vocal vocals voice"""
INSTRUMENTS = dict.fromkeys(_INSTRUMENTS.split(), "prf") | dict.fromkeys(_VOICES.split(), "sng")
"""An instrument or a voice says what its player did. Many names end like one, so it counts only where it stands apart."""

ASSOCIATED = frozenset(
    ["asn", "fmo", "own", "dnr", "dpt", "bsl", "auc", "ato", "sgn", "ins", "hnr", "dte", "rcp", "dpc"]
)
"""The roles of those who had no hand in making a resource."""

_AUTHORS = {"aut", "cre", "art", "dis", "adp", "ive", "ivr"}
_WORKING_ON_ANOTHERS = {
    "edt",
    "trl",
    "csl",
    "ann",
    "cwt",
    "aui",
    "arr",
    "prf",
    "itr",
    "sng",
    "voc",
    "cnd",
    "nrt",
    "act",
}
_LIKE_AUTHORS = {
    "book": {"aus"},
    "score": {"cmp", "lyr", "lbt"},
    "sound": {"cmp", "lyr", "lbt"},
    "map": {"ctg"},
    "image": {"ill", "pht", "aus"},
    "object": {"scl", "dsr"},
    "video": {"drt", "fmd", "fmk"},
    "electronic": {"prg"},
}
_MAIN_ENTRIES = {"com", "enj", "aus", "spk"}.union(*_LIKE_AUTHORS.values())


def creates(relators: tuple[str, ...], material: str, is_main_entry: bool = False) -> bool:
    """Tell whether some roles make a creator. A photographer creates a book only as its main entry."""
    alike = _MAIN_ENTRIES if is_main_entry else _LIKE_AUTHORS.get(material, ())
    return any(code in _AUTHORS or code in alike for code in relators)


def creates_alone(relators: tuple[str, ...]) -> bool:
    """Tell whether some roles make a creator of whoever is named first in a book that has no author, such as one of pictures."""
    return bool(relators) and {"ill", "pht", "spk", "cmp", "ctg"}.issuperset(relators)


def rule_out_creating(relators: tuple[str, ...]) -> bool:
    """Tell whether all of some roles are work on what somebody else created, as an editor's or a performer's is."""
    return bool(relators) and _WORKING_ON_ANOTHERS.issuperset(relators)


def role_label(code: str) -> Message:
    """The code itself for one of the rarer roles."""
    japanese, other = _WORDS.get(code, (code, code))
    return Message(other.partition(",")[0], japanese.partition(" ")[0])
