"""What holds the package together: its list of folders, its public names and its wording."""

import tomllib

from bridges import ROOT

import aisla
from aisla.codes import symbols as s
from aisla.deliverables.wording import Wording


def test_every_package_is_listed_for_the_wheel():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["packages"]
    present = {".".join(file.parent.relative_to(ROOT / "src").parts) for file in (ROOT / "src").rglob("__init__.py")}
    assert set(listed) == present | {"aisla.examples", "aisla.fonts", "aisla.templates"}


def test_the_public_names():
    classes, functions = {"OutputError", "Project", "ProjectError", "Results"}, {"build", "calculate", "load"}
    assert set(aisla.__all__) == {"__version__", *classes, *functions}
    assert all(getattr(aisla, name).__name__ == name for name in classes | functions)


def test_every_symbol_has_its_meaning():
    assert set(Wording("es").entry("symbols")) == set(s.NAMES.values())


def test_the_terminal_can_say_every_warning_reason_and_remedy():
    for group in ("warnings", "input_warnings", "reasons", "remedies"):
        assert set(Wording("en").entry(f"results.{group}")) == set(Wording("es").entry(f"results.{group}"))
