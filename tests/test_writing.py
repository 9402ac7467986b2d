import errno
import os
from pathlib import Path

import pytest

import reliab_cli

TASK = ("task5", "--id", "47", "-o", "work.md")


def test_other_content_is_replaced_only_by_force(reliab):
    assert reliab(*TASK).code == reliab(*TASK).code == 0
    Path("work.md").write_text("my edits")
    refused = reliab(*TASK)
    assert (refused.code, Path("work.md").read_text()) == (2, "my edits")
    assert "--force" in refused.err
    assert reliab(*TASK, "--force").code == 0
    assert "Task 5" in Path("work.md").read_text("utf-8")


def test_an_output_never_replaces_an_input(reliab):
    Path("v.txt").write_text("id: 47")
    assert reliab("solve", "v.txt", "-o", "./v.txt", "--force").code == 2
    with pytest.raises(reliab_cli.OutputError):
        reliab_cli.save(reliab_cli.solve_file("v.txt"), "v.txt", force=True)
    assert Path("v.txt").read_text() == "id: 47"


@pytest.mark.parametrize(
    ("call", "mishap", "said"),
    [
        ("fsync", OSError(errno.ENOSPC, ""), "disk"),
        ("fsync", KeyboardInterrupt(), "nterrupted"),
        ("replace", PermissionError(errno.EACCES, ""), "Word"),
    ],
)
def test_a_mishap_leaves_the_old_file_and_no_litter(reliab, monkeypatch, call, mishap, said):
    def fail(*_):
        raise mishap

    Path("work.md").write_text("old")
    monkeypatch.setattr(os, call, fail)
    done = reliab(*TASK, "--force")
    assert done.code == 1
    assert said in done.err
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"work.md": "old"}
