"""The core names settings and use cases, never flags and commands, and every front end can spell them."""

import ast
import re

import click
import pytest

import campaign
from campaign.basics.messages import Message, Setting, UseCase
from campaign.cli import cli, output, spelling
from campaign.web.frame.labels import FIELD_LABELS, USE_CASE_LABELS
from tests.support import ROOT

TREES = {
    path.relative_to(ROOT / "campaign").as_posix(): ast.parse(path.read_text(encoding="utf-8"))
    for path in sorted((ROOT / "campaign").rglob("*.py"))
}
# No page offers these, so the browser shows their names in plain words. Anything else needs a label.
COMMAND_LINE_ONLY = {
    Setting: "at censored_words cost guaranteed host key no_db passes planned port public_url runs sides "
    "store throughput",
    UseCase: "add_user list_users restore threat_chain",
}
FLAG = r"(?<![\w-])--[a-z][a-z-]*"


def commands(command=cli, words=()):
    yield " ".join(words), command
    if isinstance(command, click.Group):
        for name in command.list_commands(click.Context(command)):
            yield from commands(command.get_command(click.Context(command), name), (*words, name))


FLAGS_BY_COMMAND = {
    name: {flag for parameter in command.params for flag in parameter.opts + parameter.secondary_opts}
    for name, command in commands()
}


def strings(tree):
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings:
            yield node


def mentioned(kind):
    return sorted(
        {
            node.args[0].value
            for tree in TREES.values()
            for node in ast.walk(tree)
            if isinstance(node, ast.Call)
            and ast.unparse(node.func).rpartition(".")[2] == kind.__name__
            and node.args
            and isinstance(node.args[0], ast.Constant)
        }
    )


def test_no_string_outside_the_command_line_names_a_flag_or_a_command():
    found = [
        f"{path}:{node.lineno}"
        for path, tree in TREES.items()
        # The flags in other_reports.py are those of other programs.
        if not path.startswith(("cli/", "intake/formats/other_reports.py"))
        for node in strings(tree)
        if re.search(f"{FLAG}|`campaign ", node.value)
    ]
    assert found == []


def test_no_web_page_names_a_flag():
    pages = (ROOT / "templates/web").rglob("*.html")
    assert [page.name for page in pages if re.search(FLAG, page.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize("name", mentioned(Setting))
def test_a_setting_has_a_flag_and_a_label(name):
    assert any(spelling.spell(Setting(name)) in flags for flags in FLAGS_BY_COMMAND.values())
    assert (name in FIELD_LABELS) != (name in COMMAND_LINE_ONLY[Setting].split())


@pytest.mark.parametrize("name", sorted({*mentioned(UseCase), *USE_CASE_LABELS}))
def test_a_use_case_has_a_function_a_command_and_a_label(name):
    command, flag = re.fullmatch(rf"`campaign (.*?)(?: ({FLAG}))?`", spelling.spell(UseCase(name))).groups()
    assert name in campaign.__all__ and command in FLAGS_BY_COMMAND
    assert flag is None or flag in FLAGS_BY_COMMAND[command]
    assert (name in USE_CASE_LABELS) != (name in COMMAND_LINE_ONLY[UseCase].split())


def test_json_output_spells_notes_as_flags(capsys):
    output.as_json(True, {"notes": (Message("Give ", Setting("again", True), "."),)})
    assert capsys.readouterr().out == '{"notes": ["Give --again."]}\n'
