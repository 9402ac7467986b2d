import pytest

import reliab_cli
from reliab_cli.locales.phrase import Phrase
from reliab_cli.solution.formula import Symbol
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers import dual_programming

WORDS = Phrase("слова", "words")


def sheet_checked_against(second):
    sheet = Worksheet("title")
    sheet.answer("values", WORDS, [Symbol("x").found(1e-60), None])
    sheet.check("other", WORDS, {"values": second})
    return sheet.finish()


@pytest.mark.parametrize(
    ("second", "agrees"),
    [([1e-60, None], True), ([1.001e-60, None], False), ([0.0, None], False), ([1e-60, 0.0], False), ([1e-60], False)],
)
def test_a_check_is_relative_and_minds_the_shape(second, agrees):
    assert sheet_checked_against(second).checks[0].ok is agrees


def test_a_failed_check_prints_no_solution_and_exits_with_1(reliab, monkeypatch):
    monkeypatch.setattr(dual_programming, "solve", lambda problem: sheet_checked_against([]))
    done = reliab("task5", "--id", "47")
    assert (done.code, done.out) == (1, "")
    with pytest.raises(reliab_cli.CheckFailed, match="values"):
        reliab_cli.solve_id(47)
