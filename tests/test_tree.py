"""The shape of the project: where a test belongs, and what the linters cannot see."""

from tests.support import ROOT


def test_each_test_file_is_named_after_the_module_or_package_that_it_tests():
    """A further word may name an aspect, as in test_identity_edges.py. Tests of the whole product are at the top."""
    strays = []
    for path in (ROOT / "tests").glob("*/**/test_*.py"):
        package = ROOT / "campaign" / path.parent.relative_to(ROOT / "tests")
        names = [package.name, *(module.stem for module in package.glob("*.py"))] if package.is_dir() else []
        if package.name != "released" and not any(f"{path.stem}_".startswith(f"test_{name}_") for name in names):
            strays.append(str(path.relative_to(ROOT)))
    assert strays == []


def test_no_template_line_is_over_120_characters():
    long_lines = [
        f"{path.relative_to(ROOT)}:{number}"
        for path in (ROOT / "templates").rglob("*.*")
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
        if len(line) > 120
    ]
    assert long_lines == []
