"""The one table of old and variant kanji. Search folds by it, and names are compared by it."""

import joyokanji

# Pairs that the list of 常用漢字 does not have: mostly forms that are common in names.
_IN_IDS = (
    "邉辺 嶋島 嶌島 鷗鴎 冨富 峯峰 辯弁 瓣弁 辨弁 檜桧 籠篭 渕淵 埜野 桒桑 舘館 栁柳 遙遥 堯尭 槇槙 禰祢 嵜崎 碕崎 "
    "濵浜 凜凛 曻昇 晉晋 聰聡 鶯鴬 蠣蛎 攪撹 灌潅 諫諌 頸頚 壺壷 賤賎 礪砺 濤涛 藪薮 邇迩 蠅蝿 儘侭 籔薮 龝秋 穐秋 "
    "𠮟叱 剝剥 塡填 頰頬 俠侠 嚙噛 軀躯 摑掴 瀆涜 潑溌 醱醗 禱祷 顚顛 麴麹 蠟蝋 萊莱 屛屏 繡繍 蔣蒋 醬醤 蟬蝉 搔掻 "
    "簞箪 囊嚢 焰焔 啞唖 吞呑 姸妍 嶽岳 劔剣 劒剣 釼剣 鐡鉄 齊斉 冩写 凉涼 决決 﨔欅 仝同 弍弐 滿満 "
    "靑青 淸清 敎教 歲歳 飮飲 說説 脫脱 稅税 銳鋭 閱閲 悅悦 戶戸 內内 吳呉 娛娯 彥彦 產産 顏顔 尙尚 册冊 姬姫 强強 旣既 "
    "絕絶 俱倶 繫繋 噓嘘 幷并 斈学 寳宝 舩船 兔兎"
)
_LATER = "穰穣 祿禄 巖巌 瑤瑶 亙亘 萠萌 晄晃 𠮷吉 槗橋"
"""Further pairs belong here, since URIs are made by those above and must not move."""

_FOR_IDS, _FURTHER = ({ord(old): new for old, new in map(tuple, pairs.split())} for pairs in (_IN_IDS, _LATER))


def kanji_for_ids(text: str) -> str:
    """Replace variants by the part of the table that never changes."""
    return str(joyokanji.convert(text.translate(_FOR_IDS), variants=True))


def usual_kanji(text: str) -> str:
    """Replace each old or variant kanji by its usual form."""
    return kanji_for_ids(text).translate(_FURTHER)
