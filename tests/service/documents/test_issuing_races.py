import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import campaign


def test_a_failure_racing_with_certify_never_leaves_a_current_certificate(store, target):
    delays, issued = random.Random(1), 0

    def fail(name, delay):
        time.sleep(delay)
        with campaign.Store(target) as other:
            campaign.log_trials(other, name, "pump", "fail")

    with ThreadPoolExecutor(1) as bench:
        for name in map(str, range(15)):
            campaign.create_campaign(store, name, 0.5, 0.5, objects=["pump"])
            campaign.log_trials(store, name, "pump", "pass")
            failing, document = bench.submit(fail, name, delays.uniform(0, 0.04)), None
            time.sleep(delays.uniform(0, 0.02))
            with suppress(campaign.ConflictError):
                document = campaign.certify(store, name, by="QA").document
            failing.result()
            assert campaign.status(store, name).verdict == "on-hold"
            if document:
                issued += 1
                assert "a failure was recorded" in campaign.verify(document, store).problems[0]
    assert issued
