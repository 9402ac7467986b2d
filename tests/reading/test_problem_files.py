import math
from pathlib import Path

import pytest
from pytest import approx

import reliab_cli
from tests.support import from_text, text_refusal

PUMP = "kind: blocks\nscheme: насос | насос\nt: 100\nunits:\n  насос:\n    rate: 7e-3\n"
PUMP_RELIABILITY = approx(1 - (1 - math.exp(-0.7)) ** 2)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(encoding, line_end):
    problem = from_text(PUMP.replace("\n", line_end), encoding=encoding)
    assert problem["answers"]["reliability"] == PUMP_RELIABILITY
    assert "насос" in str(problem["steps"])


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("  ", "\t"),
        ("\n  насос:\n    rate: 7e-3", "\n\tнасос:\n    rate: 7e-3\n  запас: 0.9"),
        (PUMP, f"```yaml\n{PUMP}```"),
        (" ", "\u00a0"),
        ("t: 100", "t:100"),
        ("kind: blocks", "Kind: BLOCKS"),
        ("rate: 7e-3", "λ: 0,007"),
        ("rate: 7e-3", "T: 1000/7"),
        ("насос", "on"),
        ("насос", "no"),
        (" | ", " || "),
        ("насос | насос", "нaсoс | насос"),
    ],
)
def test_an_ordinary_form_gives_the_clean_ones_result(old, new):
    assert from_text(PUMP.replace(old, new))["answers"]["reliability"] == PUMP_RELIABILITY


def test_an_id_is_not_octal():
    Path("v.yaml").write_text("id: 010")
    assert reliab_cli.solve_file("v.yaml").variant == "10"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("t: 100", "t: 100\nt: 200", "line 4, t: "),
        ("t: 100", "T: 100", "mean life"),
        ("t: 100", "t: 1:30", "line 3, t: "),
        ("t: 100", "t: [100", "line 3"),
        ("t: 100", "t: !!python/object:os.system x", "line 3"),
        ("scheme", "shceme", "'scheme'"),
        ("blocks", "block", "'blocks'"),
        ("| насос", "| насс", "'насос'"),
        ("kind: blocks", "format: 2", "Update reliab"),
    ],
)
def test_a_refusal_names_the_file_and_the_place(old, new, said):
    message = text_refusal(PUMP.replace(old, new))
    assert message.startswith("problem.yaml, line ")
    assert said in message


def test_all_the_faults_of_a_file_come_at_once_in_order():
    message = text_refusal("id: 47\ntask5: {q1: 7, q3: 1}\ntask1:\n  n0: many\nstudnet: A\n")
    assert [line.split(", ")[1].partition(":")[0] for line in message.splitlines()] == [
        f"line {n}" for n in (2, 2, 4, 5)
    ]


ALIAS_BOMB = "a0: &a0 [1, 1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        pytest.param("#" * (2**21 + 1), "2 MB", id="size"),
        pytest.param("t: " + "[" * 5000, "40", id="nesting"),
        pytest.param(ALIAS_BOMB, "110000", id="aliases"),
        pytest.param("kind: life-test\nn0: 1\ndt: 1\nfailures: " + "0 " * 20_001, "20000", id="list"),
        pytest.param(PUMP.replace("насос | насос", "(" * 5000), "40", id="brackets"),
    ],
)
def test_past_a_limit_the_refusal_states_it(text, limit):
    assert limit in text_refusal(text)


@pytest.mark.parametrize("content", [b"", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "id: 47 # шифр".encode()[:-1], b"47"])
def test_a_file_that_is_no_problem_is_refused_by_name(reliab, content):
    Path("odd.yaml").write_bytes(content)
    done = reliab("solve", "odd.yaml")
    assert (done.code, done.out) == (2, "")
    assert "odd.yaml" in done.err


def test_notepads_hidden_suffix_is_pointed_out(reliab):
    Path("v.yaml.txt").write_text("id: 47")
    assert "v.yaml.txt" in reliab("solve", "v.yaml").err
    assert reliab("task1", "v.yaml.txt").code == 0
