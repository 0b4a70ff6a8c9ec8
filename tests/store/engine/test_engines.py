import socket

import pytest


@pytest.fixture
def closed_port():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://lab:s3cret@127.0.0.1:{}/db",
        "postgresql://lab@127.0.0.1:{}/db?password=s3cret",
        "postgresql://lab:x@s3cret@127.0.0.1:{}/db",
        "postgresql://lab:s3cret@127.0.0.1:port/db",
        "mysql://lab:s3cret@127.0.0.1:{}/db",
        "postgresql:/lab:s3cret@127.0.0.1:{}/db",
    ],
)
def test_an_unreachable_or_malformed_url_is_refused_without_its_password(shell, closed_port, url):
    message = shell(f"--db {url.format(closed_port)} list", status=1).output
    assert "URL" in message and "s3cret" not in message
