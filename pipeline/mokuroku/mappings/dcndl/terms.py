"""The properties and the values of DC-NDL that are both read and written."""

from mokuroku.model.namespaces import DCNDL, DCTERMS
from mokuroku.model.record import NoteKind

LABELLED_NOTES = {
    "accessRights": ("アクセス制限", NoteKind.ACCESS),
    "rights": ("著作権", NoteKind.USE),
    "rightsHolder": ("著作権者", NoteKind.USE),
    "spatial": ("対象地域", NoteKind.GENERAL),
    "temporal": ("対象時期", NoteKind.GENERAL),
    "format": ("記録形式", NoteKind.SYSTEM),
    "digitizedPublisher": ("デジタル化した者", NoteKind.REPRODUCTION),
    "dateDigitized": ("デジタル化した日", NoteKind.REPRODUCTION),
}
"""The properties that become a note, each with its label and its kind."""
FORMS = {"表現種別": "type", "機器種別": "medium", "キャリア種別": "format"}
"""The labels of the notes that give a content, a media or a carrier type."""
ADAPTATIONS = {"DAISY": "DAISY", "LargePrint": "大活字"}
"""The material types that are none of NCR's materials, but tell an edition from its original."""
RELATIONS = {"hasPart": "part", "replaces": "continues", "isReplacedBy": "continuedBy"}
RELATIONS |= dict.fromkeys(("isFormatOf", "hasFormat"), "otherPhysicalFormat")
RELATIONS |= dict.fromkeys(("isVersionOf", "hasVersion"), "otherEdition")
RELATIONS |= dict.fromkeys(("relation", "references", "isReferencedBy"), "related")
"""The kind of relation that each property gives."""
SUBJECT_LISTS = {DCNDL + "NDLSH": "ndlsh", DCNDL + "BSH": "bsh", DCTERMS + "LCSH": "lcsh", DCTERMS + "MESH": "mesh"}
"""The lists of subjects that DC-NDL names, each with its code in MARC."""

_NDL_TYPE, _DCMI_TYPE = "http://ndl.go.jp/ndltype/", "http://purl.org/dc/dcmitype/"
MATERIAL_TYPES = {
    "book": (_NDL_TYPE + "Book", "図書"),
    "serial": (_NDL_TYPE + "Journal", "雑誌"),
    "manuscript": (_NDL_TYPE + "Manuscript", "写本・手稿"),
    "map": (_NDL_TYPE + "Map", "地図"),
    "score": (_NDL_TYPE + "MusicScore", "楽譜"),
    "sound": (_DCMI_TYPE + "Sound", "録音資料"),
    "video": (_DCMI_TYPE + "MovingImage", "映像資料"),
    "image": (_DCMI_TYPE + "StillImage", "静止画資料"),
    "electronic": (_NDL_TYPE + "ElectronicResource", "電子資料"),
    "object": (_DCMI_TYPE + "PhysicalObject", "博物資料"),
    "braille": (_NDL_TYPE + "Braille", "点字"),
    "microform": (_NDL_TYPE + "Microform", "マイクロ資料"),
    "general": (_NDL_TYPE + "Article", "記事・論文"),
}
"""The IRI and the label that are written for each of NCR's materials."""
