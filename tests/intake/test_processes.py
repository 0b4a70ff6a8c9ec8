import sys

from campaign.basics import host
from campaign.intake import processes


def test_memory_is_watched_where_the_system_has_no_cap(monkeypatch):
    monkeypatch.setattr(host, "caps_memory", lambda: False)
    hoards = "import time; memory = b'x' * 2**27; time.sleep(60); print('done')"
    assert processes.output_within([sys.executable, "-c", hoards], b"", 2**26) is None
