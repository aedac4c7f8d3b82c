"""The figures of Kawamukai, Nagamori and Sugimoto, read from the paper where it lies."""

N1 = "http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#"
N2 = "http://anise.slis.tsukuba.ac.jp/terms/ncr1987_2.owl#"


def _between(shared, first, last):
    text = (shared / "papers" / "kawamukai-ncr-application-profiles.txt").read_text("utf-8")
    start = text.index(first)
    return text[start : text.index(last, start) + len(last)]


def table_1(shared):
    return _between(shared, "第 1 章記述総則 第 2 章図書", "図 5 NCR").splitlines()[1:-1]


def figure_6(shared):
    return _between(shared, "知識資本の国際政治経済学 :", "2900円")


def figure_9(shared):
    return _between(shared, "<?xml version", "</DescriptionSetTemplate>").replace("’", "'").replace("（中略）", "")


def figure_10(shared):
    name = "n2:BibliographicDescriptionForMonographicPublication"
    body = _between(shared, f"<{name}>", f"</{name}>")
    return f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:n1="{N1}" xmlns:n2="{N2}">{body}</rdf:RDF>'
