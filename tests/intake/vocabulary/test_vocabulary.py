"""The vocabulary's files, the words that users add, and the settings that messages name."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import campaign
from campaign import InvalidInputError
from campaign.intake import vocabulary
from campaign.intake.columns.words import word_key


@pytest.mark.parametrize("language", vocabulary.languages())
def test_a_language_has_only_lists_that_are_used(language):
    lists = vocabulary.languages()[language]
    known = set(vocabulary.languages()["en"])
    assert lists.keys() <= {
        name.replace(".usual", rank) for name in known for rank in (".usual", ".fallback", ".extra")
    }
    for words in lists.values():
        assert isinstance(words, list)
        assert all(isinstance(word, str) and word.strip() for word in words)


@pytest.mark.parametrize(
    "rivals",
    [
        ("outcomes.pass", "outcomes.fail", "outcomes.skip", "answers.yes", "answers.no", "marks.tick", "marks.cross"),
        ("dates.filler", *(name for name in vocabulary.languages()["en"] if name.startswith("months."))),
        ("units.seconds", "units.minutes", "units.hours", "units.days", "units.weeks"),
        ("outcomes.yes_is_pass", "outcomes.yes_is_fail"),
        ("events.failed", "events.censored", "answers.yes", "answers.no"),
        ("events.yes_is_failed", "events.yes_is_censored"),
    ],
)
def test_no_word_has_two_meanings(rivals):
    keys = [key for name in rivals for key in set(map(word_key, vocabulary.words(name)))]
    assert sorted(keys) == sorted(set(keys))


def test_a_language_is_one_more_file(tmp_path):
    shutil.copytree(vocabulary.FOLDER, "words")
    Path("words/pl.toml").write_text('[headers.trials]\noutcome.usual = ["wynik"]\n[outcomes]\nfail = ["usterka"]\n')
    Path("log.csv").write_text("object,Wynik\npump,Usterka\n")
    script = (
        "import io, pathlib, campaign.intake.vocabulary as v; v.FOLDER = pathlib.Path('words');"
        "from campaign.intake.trial_files import TrialReading, read_trials;"
        "assert next(read_trials('log.csv', TrialReading(), io.BytesIO(), print).batches()).failed == [1]"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)


def test_a_lone_string_is_one_word(load):
    Path("life.csv").write_text("hours,event\n10,burst\n20,f\n30,off\n")
    assert campaign.life("life.csv", fail_words="burst", censored_words="off").failures == 2
    Path("chain.csv").write_text("from,to,probability\nup,up,0.5\nup,down,0.5\ndown,up,1\n")
    assert campaign.threat_chain("chain.csv", failure_states="down").mean == pytest.approx(2)
    result = load("object,outcome\na,fine\na,burst\na,off\n", pass_words="fine", fail_words="burst", skip_words="off")
    assert (result.imported, result.failures, result.skipped) == (2, 1, 1)


@pytest.mark.parametrize(
    ("content", "options", "settings"),
    [
        ("hours,event\n10,eh\n", {}, ("fail_words", "censored_words")),
        ('hours\n"1,000"\n', {}, ("decimal",)),
        ("hours\n10\n", {"at": -1}, ("at",)),
    ],
)
def test_a_refusal_keeps_its_settings_when_it_is_given_a_place(content, options, settings):
    Path("life.csv").write_text(content)
    with pytest.raises(InvalidInputError) as refusal:
        campaign.life("life.csv", **options)
    assert refusal.value.settings == settings


def test_the_command_spells_a_note_with_its_flags(load, shell, target):
    load("object,outcome,colour\npump,pass,red\n")
    said = shell(f"--db {target} import c log.csv").stdout
    assert "give --column ROLE=HEADER." in said
    assert "give --again." in said
