"""The public API is a promise: what is listed here may gain optional arguments, and never lose any."""

import inspect
import json
from pathlib import Path

import pytest

import reliab_cli

SIGNATURES = {
    "solve_id": "student_id task course",
    "solve_mapping": "problem task course",
    "solve_file": "path task course",
    "render_text": "report format lang digits",
    "save": "report path lang digits template force",
}


def test_the_public_names():
    classes = {"Report", "Solution", "InputError", "OutputError", "CheckFailed"}
    assert set(reliab_cli.__all__) == {*SIGNATURES, *classes, "__version__"}


@pytest.mark.parametrize("name", SIGNATURES)
def test_the_arguments(name):
    promised = SIGNATURES[name].split()
    assert list(inspect.signature(getattr(reliab_cli, name)).parameters)[: len(promised)] == promised


def test_an_id_a_mapping_and_a_file_agree():
    Path("mine.yaml").write_text("id: 047")
    reports = reliab_cli.solve_id(47), reliab_cli.solve_mapping({"id": "47"}), reliab_cli.solve_file("mine.yaml")
    for report in reports:
        last = report.solutions[-1]
        assert (last.name, last.kind, last.answers["failure_probability"]) == ("task5", "dual-programming", 0.0006)


def test_saving_keeps_other_content_unless_forced():
    report = reliab_cli.solve_id(47, task="task5")
    Path("work.json").write_text("mine")
    with pytest.raises(reliab_cli.OutputError, match="force"):
        reliab_cli.save(report, "work.json")
    assert Path("work.json").read_text() == "mine"
    reliab_cli.save(report, "work.json", force=True)
    assert json.loads(Path("work.json").read_bytes())["schema"] == 1
