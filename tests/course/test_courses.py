import json
import math
import re
from pathlib import Path

import pytest
from pytest import approx

import reliab_cli
from tests.support import ROOT, checked, refusal


def stand_ins(problem):
    return [each["id"] for each in problem["assumptions"]]


@pytest.mark.parametrize(
    ("typed", "variant"),
    [
        ("47", "47"),
        ("047", "47"),
        ("2021-ИВТ-1047", "47"),
        ("1810-ц/ИТб-0547", "47"),
        ("7", "07"),
        ("00", "00"),
        (5, "05"),
    ],
)
def test_the_variant_is_the_last_two_digits_of_the_id(typed, variant):
    assert reliab_cli.solve_id(typed, task="task5").variant == variant


@pytest.mark.parametrize(("typed", "said"), [("ИВТ", "no digits"), ("47.0", "'47' or '470'"), ("2,02E+11", "Excel")])
def test_an_id_that_names_no_variant_for_certain_is_refused(typed, said):
    assert said in refusal({"id": typed})


@pytest.mark.parametrize(
    ("task", "options", "left"),
    [
        ("task3", ["--scheme", "1-2"], []),
        ("task3", ["--lambda1", "1e-3"], ["scheme"]),
        ("task4", ["--lambda", "1e-3"], ["graph", "rates"]),
        ("task4", ["--lambda", "1e-3", "--mu", "0.1"], ["graph"]),
        ("task4", ["--transitions", "0>1:λ, 1>2:λ, 2>0:μ"], ["rates"]),
        ("task5", [], ["table-cell"]),
        ("task5", ["--q2", "0.0004"], []),
    ],
)
def test_a_stand_in_goes_when_its_value_is_given(reliab, task, options, left):
    (problem,) = json.loads(reliab(task, "--id", "17", *options, "--format", "json").out)["problems"]
    assert stand_ins(problem) == left


def test_options_win_over_the_file_and_the_file_over_the_tables(reliab):
    Path("v.yaml").write_text("id: 47\ntask2: {t: 50, p1: 0.99, p2: 0.98}\n")
    (problem,) = json.loads(reliab("task2", "v.yaml", "--p2", "0.97", "--format", "json").out)["problems"]
    assert problem["answers"]["mttf"] == approx(50 / (0.01 + 0.03 + 0.0007 + 0.001 + 0.004))


def test_a_task_that_lacks_values_offers_the_tables(reliab):
    assert "--id 47" in reliab("task3", "--scheme", "1-2").err


@pytest.mark.parametrize("language", ["ru", "en"])
def test_the_written_course_solves_as_the_built_in_one_and_has_comments_in_one_language(reliab, language):
    assert reliab("course", "-o", "my.yaml", "--lang", language).code == 0
    comments = "".join(re.findall(r"(?m)^ *#.*", Path("my.yaml").read_text("utf-8")))
    assert ("вариант" in comments, "variant" in comments) == (language == "ru", language == "en")
    assert reliab("solve", "--id", "17", "--course", "my.yaml").out == reliab("solve", "--id", "17").out


def edited_course(reliab, old, new):
    text = reliab("course").out
    assert old in text
    Path("my.yaml").write_text(text.replace(old, new), "utf-8")


def test_a_teacher_types_the_real_scheme_and_the_notice_goes(reliab, monkeypatch):
    edited_course(reliab, "(1|1) - 2 - (3|3) - (4|4) ?", "1 - 2")
    monkeypatch.setenv("RELIAB_COURSE", "my.yaml")
    typed, other = (json.loads(reliab("task3", "--id", n, "--format", "json").out)["problems"][0] for n in (47, 48))
    assert (typed["answers"]["mttf"], stand_ins(typed)) == (approx(1 / 11e-4), [])
    assert stand_ins(other) == ["scheme"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("even 7: 1000; 1300; 100; 13", "even 7: 1000; 1300; 100", "semicolons"),
        ("          even 7: 1000; 1300; 100; 13\n", "", "no row 'even 7'"),
        ("kind: series", "kind: serie", "series"),
        ("n1 * 10^-4\n", "n7 * 10^-4\n", "n7"),
        ("{p: $p5}", "{p: $p6}", "p6"),
        ("format: 1", "format: 2", "Update reliab"),
    ],
)
def test_a_fault_in_a_course_is_reported_with_its_line(reliab, old, new, said):
    edited_course(reliab, old, new)
    done = reliab("solve", "--id", "47", "--course", "my.yaml")
    assert done.code == 2
    assert "my.yaml, line " in done.err
    assert said in done.err


def test_another_departments_course_is_data_alone():
    # 1047 mod 4 picks row 3, and the last digit, 7, the range 5-9.
    pumps, channel = checked(reliab_cli.solve_id("1047", course=ROOT / "courses" / "pump-station.yaml"))
    pump, valve = math.exp(-2.5e-4 * 1000), math.exp(-7e-5 * 1000)
    assert pumps["answers"]["reliability"] == approx(valve * (1 - (1 - pump) ** 3))
    assert channel["answers"]["availability"] == approx(1147 / (1147 + 8))
    assert stand_ins(pumps) == stand_ins(channel) == []
