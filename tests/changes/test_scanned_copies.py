"""Several lists of scans, each looked up by itself, that have copies of one book."""

import pytest

from serving import run
from sru_replay import replaying, reply

ISBN = "9794000000016"


@pytest.fixture
def looked_up(library):
    with replaying(lambda _: reply((1, ""))) as (address, _):

        def look_up(name, *rows):
            (library.folder / "scans.csv").write_text("\n".join(["ISBN,登録番号,配架場所,備考,状態", *rows]))
            done = run("lookup", "scans.csv", "-o", name, "--from", address, "--pause", 0, cwd=library.folder)
            assert done.returncode == 0
            return library.folder / name

        yield look_up


def copies(library):
    (book,) = library.books().values()
    return list(book[1:])


def test_a_later_list_adds_its_copies_and_only_a_whole_list_takes_any_away(library, looked_up):
    first = looked_up("1.xml", f"{ISBN},7000,一般,海野さん寄贈,", f"{ISBN},7010,書庫,,")
    second = looked_up("2.xml", f"{ISBN},7021,一般,,", f"{ISBN},7010,郷土,,")
    everything = ["7000 一般", "7010 郷土", "7021 一般"]
    library.build(first, second)
    assert copies(library) == everything
    library.build(first)
    library.settle('private = ["備考"]')
    for _ in range(2):
        library.update(second)
        assert copies(library) == everything
    assert "寄贈" not in library.public_text()
    library.replace_all(second)
    assert copies(library) == everything[1:]


def test_a_copy_that_a_later_list_marks_as_withdrawn_goes(library, looked_up):
    library.build(looked_up("1.xml", f"{ISBN},7000,一般,,", f"{ISBN},7010,一般,,"))
    library.update(looked_up("2.xml", f"{ISBN},7000,一般,,除籍", f"{ISBN},7010,一般,,"))
    assert copies(library) == ["7010 一般"]
