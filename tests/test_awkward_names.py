"""Files whose names or contents are awkward, in each command."""

import json
import sys
from pathlib import Path

import pytest
from running import ROW, run

import certgen
from certgen.cli.main import main
from certgen.kernel import certificate
from certgen.kernel.limits import MAX_NUMBER_DIGITS

SUM = "sum(binomial(n,k), k, 0, n)"
COQ = "Require Import Reals.\nLemma twice n : sum_nat_f_O (fun _ => 2) n = 2 * S n.\nAdmitted.\n"
ESCAPES = "a\x1b[2J\r\x07\x9b\u202e\nb"


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", ["-x", "-o", "--json", '-it\'s "a" $b'])
@pytest.mark.parametrize("separator", [[], ["--"]])
def test_a_name_may_start_with_a_dash_or_hold_quotes(name, separator):
    Path(f"{name}.wz").write_text(f"row: {ROW}")
    Path(f"{name}.sum").write_text(SUM)
    folder = f"-{name.strip('-')}.out"
    assert main(["prove", "-o", folder, *separator, f"{name}.wz"]) == 0
    Path(f"{name}.json").write_bytes(Path(folder, "row.json").read_bytes())
    for *words, file in (
        ["check", f"{name}.json"],
        ["verify", "--checker", "python", folder],
        ["appendix", folder],
        ["bound", f"{name}.wz"],
        ["recurrence", f"{name}.sum"],
        ["closed-form", f"{name}.sum"],
    ):
        assert main([*words, *separator, file]) == 0


def test_an_unknown_option_and_a_missing_file_are_still_named(capfd):
    with pytest.raises(SystemExit):
        main(["prove", ROW, "-z"])
    assert "unrecognized arguments: -z" in capfd.readouterr().err
    assert main(["prove", "-x.wz"]) == 2 and "-x.wz: no such file" in capfd.readouterr().out


def test_the_commands_that_fill_prints_can_be_pasted(capfd):
    folder = '-it\'s "a" $b'
    Path("-F.v").write_text(COQ)
    assert main(["fill", "-F.v", "-o", f"{folder}/G.v"]) == 0
    commands = capfd.readouterr().err.split("and then the file:")[1]
    echo = 'coq_makefile() { :; }; make() { ls _CoqProject; }; coqc() { ls -d "$2" "$4"; }'
    done = run("bash", "-ec", f"{echo}\n{commands}")
    assert done.returncode == 0 and len(done.stdout.splitlines()) == 3, done.stderr


def test_control_characters_in_a_name_are_not_printed_raw(capfd):
    folder = Path(f"{ESCAPES}.out")
    Path(f"{ESCAPES}.wz").write_text(f"row: {ROW}\nbad\x1b[2J\x07: 1 = 1\n1 +")
    Path(f"{ESCAPES}.sum").write_text(SUM)
    Path(f"{ESCAPES}.v").write_text(COQ)
    main(["prove", f"{ESCAPES}.wz", f"{ESCAPES}.json", "-o", str(folder)])
    copy = folder / f"{ESCAPES}.json"
    copy.write_bytes((folder / "row.json").read_bytes())
    (folder / "recheck.py").rename("recheck.py")
    (folder / "recheck.py").write_text("edited")
    for words in (
        ["check", copy, f"{ESCAPES}.missing"],
        ["verify", folder, "--checker", "python"],
        ["verify", ESCAPES],
        ["appendix", folder],
        ["prove", "1 = 1", "-o", folder],
        ["prove", "row: 1 = 2", "-o", folder],
        ["bound", f"{ESCAPES}.wz"],
        ["recurrence", f"{ESCAPES}.sum", "-o", f"{ESCAPES}.other"],
        ["closed-form", f"{ESCAPES}.sum", "-o", f"{ESCAPES}.other"],
        ["closed-form", f"{ESCAPES}.wz"],
        ["fill", f"{ESCAPES}.v", "-o", f"{ESCAPES}.filled/F.v"],
        ["fill", f"{ESCAPES}.txt"],
    ):
        main(list(map(str, words)))
        printed = "".join(capfd.readouterr())
        assert printed and printed.replace("\n", "").isprintable(), (words, printed)
    printed = run(sys.executable, "-I", "-S", "recheck.py", copy).stdout
    assert printed.splitlines()[0].endswith("b.json: valid") and "\x1b" not in printed


@pytest.mark.parametrize("options", [["--in-place"], ["-o", "F.v"], ["-o", "G.v", "--force"]])
def test_fill_does_not_replace_a_read_only_file(options, capfd):
    for path in map(Path, ("F.v", "G.v")):
        path.write_text(COQ)
        path.chmod(0o444)
    assert main(["fill", "F.v", *options]) == 2
    assert "is read-only" in capfd.readouterr().err
    assert {path.read_text() for path in Path().iterdir()} == {COQ}


def test_a_number_past_the_limit_is_refused_before_it_is_converted(monkeypatch):
    data = json.loads(certgen.prove(ROW).certificate)
    data["identity"][1] = "LONG"
    text = json.dumps(data).replace('"LONG"', "9" * (MAX_NUMBER_DIGITS + 1))
    monkeypatch.setattr(certificate, "read_statement", lambda *_: 1 / 0)
    assert certgen.check(text).reason == "a number is past the size limit"
    assert certgen.prove(text).reason.endswith("a number is past the size limit")
    with pytest.raises(certgen.CertgenError, match="a number is past the size limit"):
        certgen.fill_theorems(f"theorem a : {'9' * MAX_NUMBER_DIGITS} = 1 := sorry", "lean")
