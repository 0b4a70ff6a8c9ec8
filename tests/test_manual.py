"""The manual's examples run and print what it shows. In shown output, ... stands for anything."""

import doctest
import importlib
import pkgutil
import re
import shlex
import shutil

import click
import pytest

import campaign
from campaign.cli import cli
from tests import options_page
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_console_examples(page, shell):
    shutil.copytree(ROOT / "examples", "examples")
    for line, shown in re.findall(
        r"^\$ campaign (.*)\n((?:[^$].*\n|\n)*?)(?=\$|\Z)", "".join(blocks(page, "console")), re.M
    ):
        status = re.search(r"# exit (\d)", line)
        printed = shell("", *shlex.split(line, comments=True), status=int(status[1]) if status else 0).output
        pattern = ".*".join(map(re.escape, " ".join((shown or "...").split()).split("...")))
        assert re.fullmatch(pattern, " ".join(printed.split())), f"campaign {line}\n{printed}"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name)
def test_python_examples(page):
    exec("\n".join(blocks(page, "python")), {})


def test_docstring_examples():
    names = [module.name for module in pkgutil.walk_packages(campaign.__path__, "campaign.")]
    results = [doctest.testmod(importlib.import_module(name)) for name in names if not name.endswith("__main__")]
    assert sum(result.attempted for result in results) > 0 == sum(result.failed for result in results)


def test_the_api_page_names_the_whole_api():
    text = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    assert [name for name in campaign.__all__ if f"`{name}`" not in text] == []


def test_the_page_of_options_is_what_the_declarations_give():
    assert options_page.PAGE.read_text(encoding="utf-8") == options_page.text(), "Run `make docs`."


@pytest.mark.parametrize(
    ("heading", "command"), [("The plan", "new"), ("Particulars", "amend"), ("A trial", "log"), ("A fix", "fix")]
)
def test_each_option_on_that_page_is_one_of_its_command(heading, command):
    section = options_page.text().split(f"## {heading}\n")[1].split("\n## ")[0]
    listed = set(re.findall(r"^\| `(--[a-z-]+)", section, re.MULTILINE))
    assert listed and listed <= {flag for param in cli.get_command(None, command).params for flag in param.opts}


def test_the_architecture_names_files_that_exist():
    named = re.findall(r"`([a-z_]+/[a-z_/]*(?:\.\w+)?)`", (ROOT / "docs/architecture.md").read_text(encoding="utf-8"))
    folders = [ROOT, ROOT / "campaign", ROOT / "campaign/rules"]
    assert [name for name in named if not any((folder / name).exists() for folder in folders)] in ([], ["mutants/"])


def test_links_lead_to_files():
    for page in PAGES:
        for link in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / link).exists(), f"{page.name}: {link}"


def every_command(group=cli, path=""):
    for name in group.list_commands(click.Context(group)):
        command = group.get_command(click.Context(group), name)
        yield f"{path}{name}", command
        if isinstance(command, click.Group):
            yield from every_command(command, f"{path}{name} ")


@pytest.mark.parametrize(("name", "command"), dict(every_command()).items(), ids=dict(every_command()))
def test_each_command_is_in_the_manual_and_has_an_example(name, command, shell):
    assert re.search(f"`{name}[ `]", (ROOT / "docs/commands.md").read_text(encoding="utf-8"))
    helped = shell(f"{name} --help").stdout
    example = helped.partition("Example:")[2]
    assert name in example and max(map(len, helped.splitlines())) <= 80
    if not isinstance(command, click.Group):
        options = {option for parameter in command.params for option in parameter.opts + parameter.secondary_opts}
        assert set(re.findall(r"(?<= )--?[a-z-]+", example.partition(name)[2].partition(" -- ")[0])) <= options
