"""Plans and tables, as pages and plots."""

from pathlib import Path

import pytest


@pytest.mark.parametrize("kind", ["", "sequential --good 0.98 --producer-risk 0.1", "--lot 50", "--retests 1"])
def test_a_plan_is_written_as_a_page_or_a_plot(shell, kind):
    answer = shell(f"plan {kind} --reliability 0.9 --risk 0.1 -o p.html").stdout.splitlines()[0]
    assert answer in Path("p.html").read_text(encoding="utf-8")
    for name, start_of_file in (("p.svg", b"<?xml"), ("p.png", b"\x89PNG")):
        shell(f"plan {kind} --reliability 0.9 --risk 0.1 -o {name}")
        assert Path(name).read_bytes().startswith(start_of_file)


def test_the_table(shell):
    found = shell.json("plan table --reliability 0.9 --risk 10% --failures 0 --failures 2")
    assert [cell["trials"] for cell in found["plans"]] == [22, 52]
