"""The server beside what else happens on its machine."""

import io
import shutil
import socket
import tempfile
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest

from campaign.web.app import create_app
from campaign.web.frame import context, kept_files
from tests.web.conftest import Browser
from tests.web.page_forms import words


def test_it_answers_beside_300_idle_connections(server):
    with ExitStack() as idle:
        for _ in range(300):
            idle.enter_context(socket.create_connection(("127.0.0.1", urlsplit(server).port)))
        with build_opener(ProxyHandler({})).open(server, timeout=25) as answer:
            assert answer.status == 200


@pytest.mark.parametrize("removed", ["campaign-*", "../temp"])
def test_it_outlives_its_temporary_folder(pumps, monkeypatch, removed):
    (root := Path("temp").absolute()).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(root))
    browser = Browser(create_app(pumps))
    shutil.rmtree(next(root.glob(removed)).resolve())
    assert browser.get("/campaigns/c/export.json").json["format"]


def test_a_folder_is_cleared_after_an_hour(app, monkeypatch):
    site = app.extensions["campaign"]
    first, second = site.new_folder(), site.new_folder()
    assert first.is_dir()
    monkeypatch.setattr(context, "HOUR", -1)
    assert site.new_folder().is_dir() and not (first.exists() or second.exists())


def reports(count):
    return [(io.BytesIO(b"object,outcome,serial\npump,pass,S%d\n" % n), f"{n}.csv") for n in range(count)]


def test_1001_small_files_reach_the_reader(browser):
    files = [(io.BytesIO(b""), "empty.csv"), *reports(1000)]
    assert "empty.csv: The file is empty" in words(browser.post("/campaigns/c/import", file=files))


@pytest.mark.parametrize("count", [6, 16])
def test_too_many_files_are_refused_as_too_many(app, browser, monkeypatch, count):
    monkeypatch.setattr(kept_files, "MOST_FILES", 5)
    app.config["MAX_FORM_PARTS"] = 15
    assert "One upload can hold 5,000 files" in words(browser.post("/campaigns/c/import", file=reports(count)))
