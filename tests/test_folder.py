"""Names stay inside the folder, and only certgen's own files are replaced or removed."""

import os
import re

import pytest

from certgen.emit.names import clash_keys, file_stem, module_name
from certgen.runtime.errors import CertgenError, ForeignFile
from certgen.runtime.folder import LEDGER, Folder, write_atomically

ODD_NAMES = ["../up", "/abs", "a/b", "..", ".hidden", "-o", "x\0y", "a\nb", "*)", "-/", "α", "β"]
ODD_NAMES += ["恒等式", "NUL", "x" * 500, "x" * 501, "1.5", "Gould 3.1", "fun", "lemma", "_", "a'"]


@pytest.mark.parametrize("name", ODD_NAMES)
def test_any_name_gives_a_harmless_file_and_module(name):
    stem = file_stem(name)
    assert stem.isprintable() and "/" not in stem and stem[0] not in ".-"
    assert len(stem.encode()) < 200
    assert re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", module_name(name))
    assert module_name(name) not in ("fun", "lemma", "NUL")
    assert (file_stem(stem), module_name(stem)) == (stem, module_name(name))


def test_different_names_stay_different_and_plain_ones_stay_as_they_are():
    keys = [key for name in ODD_NAMES for key in clash_keys(name)]
    assert len(set(keys)) == len(keys)
    assert file_stem("Dixon_2") == module_name("Dixon_2") == "Dixon_2"
    assert clash_keys("Dixon") == clash_keys("dixon")


def test_own_files_are_replaced_and_removed_in_a_later_run(tmp_path):
    Folder(tmp_path).write("a/b.v", "one")
    Folder(tmp_path).write("a/b.v", "two")
    assert (tmp_path / "a/b.v").read_text() == "two"
    assert Folder(tmp_path).remove("a/b.v")
    assert os.listdir(tmp_path) == [".certgen"]


@pytest.mark.parametrize("written_first", [False, True])
def test_a_foreign_or_edited_file_is_kept(tmp_path, written_first):
    folder = Folder(tmp_path)
    if written_first:
        folder.write("x", "ours")
    (tmp_path / "x").write_text("mine")
    folder.tidy()
    with pytest.raises(ForeignFile, match="changed" if written_first else "not certgen's"):
        folder.write("x", "new")
    assert not folder.remove("x")
    assert (tmp_path / "x").read_text() == "mine"


def test_an_identical_foreign_file_is_not_adopted(tmp_path):
    (tmp_path / "x").write_text("same")
    Folder(tmp_path).write("x", "same")
    assert not Folder(tmp_path).remove("x")


@pytest.mark.parametrize("link, target", [("d", "."), ("d/x", "x"), ("d/x", "dangling")])
def test_nothing_goes_through_a_symbolic_link(tmp_path, link, target):
    folder = Folder(tmp_path / "out")
    folder.write("d/x", "ours")
    (tmp_path / "out/d").rename(tmp_path / "elsewhere")
    (tmp_path / "out" / link).parent.mkdir(exist_ok=True)
    (tmp_path / "out" / link).symlink_to(tmp_path / "elsewhere" / target)
    with pytest.raises(ForeignFile, match="symbolic link"):
        folder.write("d/x", "new")
    assert not folder.remove("d/x")
    assert {p.name: p.read_text() for p in (tmp_path / "elsewhere").iterdir()} == {"x": "ours"}


@pytest.mark.parametrize("path", ["../x", "/x", "a/../../x", "", "a\nb"])
def test_a_path_cannot_leave_the_folder(tmp_path, path):
    with pytest.raises(CertgenError, match="not a path inside"):
        Folder(tmp_path / "out").write(path, "text")


def test_a_file_where_a_folder_belongs_is_named(tmp_path):
    (tmp_path / "coq").write_text("mine")
    with pytest.raises(ForeignFile, match="coq is in the way"):
        Folder(tmp_path).write("coq/a.v", "text")
    with pytest.raises(CertgenError, match="not a folder"):
        Folder(tmp_path / "coq")
    with pytest.raises(CertgenError, match="empty"):
        Folder("")


def test_two_runs_share_a_folder_and_the_ledger_does_not_grow(tmp_path):
    first, second = Folder(tmp_path), Folder(tmp_path)
    for turn in range(3):
        first.write("shared", f"first {turn}")
        second.write("shared", f"second {turn}")
    second.write("own", "text")
    first.tidy()
    assert first.written() == ["own", "shared"]
    assert len((tmp_path / LEDGER).read_text().splitlines()) == 2
    assert first.owns("shared")


def test_a_failed_write_leaves_the_old_file_and_no_other(tmp_path, monkeypatch):
    path = tmp_path / "x"
    path.write_text("old")
    path.chmod(0o640)
    write_atomically(path, "new")
    assert path.stat().st_mode & 0o777 == 0o640

    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(OSError, match="No space"):
        write_atomically(path, "newer")
    assert {p.name: p.read_text() for p in tmp_path.iterdir()} == {"x": "new"}


def test_a_file_stays_ours_when_git_changes_its_line_ends(tmp_path):
    folder = Folder(tmp_path)
    for name in ("replaced", "removed", "edited"):
        folder.write(name, "one\ntwo\n")
        (tmp_path / name).write_bytes(b"one\r\ntwo\r\n" + b"three\r\n" * (name == "edited"))
    folder.write("replaced", "new\n")
    assert (tmp_path / "replaced").read_bytes() == b"new\n"
    assert folder.remove("removed") and not folder.remove("edited")
