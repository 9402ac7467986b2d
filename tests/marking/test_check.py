"""The true values are those of variant 47, worked by hand from the tables."""

import json
from pathlib import Path

import pytest

from tests.support import ROOT


def marked(reliab, *arguments):
    return json.loads(reliab("check", *arguments, "--format", "json").out)["students"]


@pytest.mark.parametrize(
    ("answer", "verdict", "slip"),
    [
        ("task2.mttf=123077", "right", None),
        ("task2.mttf=1,2·10^5", "right", None),
        ("task2.mttf=14,05 лет", "right", None),
        ("task2.mttf=123000", "close", None),
        ("task2.mttf=124000", "wrong", None),
        ("task2.mttf=12308", "wrong", "power-of-ten"),
        ("task2.mttf=122907", "close", "exact"),
        ("task2.exact.mttf=123077", "close", "approximate"),
        ("task2.reliability=0,99352", "close", None),
        ("task2.reliability=0,9936", "wrong", None),
        ("task2.reliability=99,35%", "right", None),
        ("task2.reliability=0,0065", "wrong", "complement"),
        ("task2.reliability=1", "wrong", "too-few-digits"),
        ("task1.hazard.3=7.987e-5", "right", None),
        ("task1.hazard.3=7.955e-5", "close", "hazard-from-start"),
        ("task1.hazard.3=7.80e-5", "wrong", "hazard-from-n0"),
        ("task4.steady.0=0,9659", "right", None),
        ("task4.availability=0,9659", "wrong", "first-state"),
    ],
)
def test_verdicts(reliab, answer, verdict, slip):
    (found,) = marked(reliab, "--id", "47", answer)[0]["answers"]
    assert (found["verdict"], found["slip"] and found["slip"]["id"]) == (verdict, slip)


def test_minimal_paths_taken_as_independent(reliab):
    Path("p.yaml").write_text("kind: blocks\nscheme: A - (B | C)\nunits: {A: 0.9, B: 0.8, C: 0.7}\n")
    (found,) = marked(reliab, "p.yaml", f"reliability={1 - 0.28 * 0.37:.4f}")[0]["answers"]
    assert found["slip"]["id"] == "independent-paths"


def test_only_a_wrong_answer_gives_exit_code_1(reliab):
    codes = [reliab("check", "--id", "47", f"task2.mttf={value}").code for value in (123077, 123000, 5, "x")]
    assert codes == [0, 0, 1, 2]


@pytest.mark.parametrize("form", ["text", "json", "csv"])
def test_a_hint_names_the_slip_and_hides_the_answer(reliab, form):
    check = ("check", "--id", "47", "task2.mttf=12310", "--format", form)
    assert "12307" in reliab(*check).out
    assert "12307" not in reliab(*check, "--hint").out
    assert "power of ten" in reliab(*check, "--hint").out


def test_answers_in_the_file(reliab):
    (student,) = marked(reliab, ROOT / "variants" / "coursework" / "my-answers.yaml")
    assert [each["verdict"] for each in student["answers"]] == ["right", "right", "right", "wrong"]


def test_a_roster_is_marked_past_an_unreadable_row(reliab):
    Path("g.csv").write_text("name;id;task2.mttf;task5.mean_error\nA;47;123077;0,04\nB;47;what;\nC;47;;0,0302\n")
    verdicts = [[each["verdict"] for each in student["answers"]] for student in marked(reliab, "--roster", "g.csv")]
    assert verdicts == [["right", "wrong"], [], ["right"]]
    assert "g.csv, line 3, C3" in reliab("check", "--roster", "g.csv").err


@pytest.mark.parametrize(
    ("answer", "said"), [("task3.mtff=1", "mean 'mttf'"), ("task1.hazard=1", "task1.hazard.1"), ("task2.mttf=1/ч", "")]
)
def test_an_answer_that_cannot_be_placed_is_refused(reliab, answer, said):
    done = reliab("check", "--id", "47", answer)
    assert done.code == 2
    assert said in done.err


def test_marks_never_replace_the_data_file(reliab):
    Path("data.csv").write_text("t;n\n1;1\n2;1\n3;1\n")
    Path("p.yaml").write_text("kind: life-test\nn0: 3\ndata: data.csv\n")
    assert reliab("check", "p.yaml", "mttf=1.5", "-o", "data.csv", "--force").code == 2
