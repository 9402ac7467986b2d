import ast
import subprocess
import sys

import pytest

from tests.support import ROOT

PACKAGE = ROOT / "reliab_cli"
MAY_IMPORT = {
    "core": set(),
    "locales": set(),
    "solution": {"locales"},
    "reading": {"locales", "solution", "core"},
    "solvers": {"locales", "solution", "core", "reading"},
    "course": {"locales", "solution", "reading"},
    "render": {"locales", "solution"},
    "marking": {"locales", "solution", "reading", "render"},
}


def imported_by(folder):
    for path in (PACKAGE / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield from (f"{node.module}.{alias.name}".split(".") for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from (alias.name.split(".") for alias in node.names)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_data_flows_one_way(folder):
    assert {name[1] for name in imported_by(folder) if name[0] == "reliab_cli"} <= MAY_IMPORT[folder] | {folder}


def test_renderers_know_no_kind_of_problem():
    assert {name[2] for name in imported_by("render") if name[:2] == ["reliab_cli", "locales"]} <= {"phrase", "report"}


def test_the_five_tasks_wait_for_no_heavy_library():
    script = "import sys; from reliab_cli.cli.main import run; run(['solve', '--id', '47']); print(*sys.modules)"
    output = subprocess.run([sys.executable, "-X", "utf8", "-c", script], capture_output=True, cwd=ROOT, check=True)
    loaded = set(output.stdout.decode().splitlines()[-1].split())
    assert "rich" in loaded
    assert not loaded & {"numpy", "scipy", "matplotlib", "docx", "typst", "sympy"}
    unused = ("core.laws", "core.network", "core.standby", "solvers.blocks.improvement")
    assert not loaded & {f"reliab_cli.{name}" for name in unused}
