"""Whether an issued certificate is still current."""

from datetime import UTC, datetime

from campaign import Verdict
from campaign.rules.certificates.validity import CertificateRecord, Change, changes_since, with_validity


def issued(entry, changes=()):
    at = datetime(2026, 3, entry, tzinfo=UTC)
    return CertificateRecord(number=f"N{entry}", digest=f"d{entry}", issued_at=at, by="QA", changes=changes)


def test_only_a_later_change_puts_it_out_of_date():
    for change in Change:
        (before,), (after,) = (
            with_validity([issued(5, changes_since(5, {change: entry}))], Verdict.ACCEPTED) for entry in (5, 6)
        )
        assert (before.current, before.reasons) == (True, ())
        assert (after.current, after.reasons) == (False, (change.value,))


def test_it_is_current_only_while_the_campaign_is_accepted():
    for verdict in set(Verdict) - {Verdict.ACCEPTED}:
        (found,) = with_validity([issued(5)], verdict)
        assert (found.current, found.reasons) == (False, (f"the verdict is now {verdict}",))


def test_each_is_replaced_by_the_next():
    found = with_validity([issued(5), issued(6), issued(7)], Verdict.ACCEPTED)
    assert [(item.number, item.replaces, item.reasons) for item in found] == [
        ("N5", None, ("certificate N6 replaced it",)),
        ("N6", "N5", ("certificate N7 replaced it",)),
        ("N7", "N6", ()),
    ]
    assert (found[0].digest, found[0].issued_at.day, found[0].by) == ("d5", 5, "QA")
