"""From an empty database to a certificate, in a real browser."""

from playwright.sync_api import expect

import campaign


def test_plan_log_fail_fix_retest_and_certify(page, server, store):
    def button(name):
        return page.get_by_role("button", name=name, exact=True)

    page.goto(server)
    page.get_by_role("link", name="Plan your first campaign").click()
    page.get_by_label("Required reliability").fill("50%")
    expect(page.locator("#plan")).to_contain_text("Run 4 trials")
    expect(page.locator("#plan img")).not_to_have_js_property("naturalWidth", 0)
    page.get_by_label("Campaign name").fill("pumps")
    button("Start the campaign").click()

    button("Record results").click()
    expect(page.get_by_label("Serial")).to_be_focused()
    page.keyboard.type("PF-00601\n")  # as a barcode scanner does
    button("Pass").dblclick()
    expect(page.locator(".count")).to_contain_text("3 to go")
    page.reload()
    expect(button("Fail")).to_be_enabled()
    assert [row.serial for row in campaign.history(store, "pumps").trials] == ["PF-00601"]

    page.keyboard.press("Alt+f")
    expect(page.get_by_role("alert")).to_contain_text("Stop")
    page.get_by_label("What was changed").fill("New seal")
    button("Record the fix").click()
    for left in (4, 3, 2, 1):
        expect(page.locator(".count")).to_contain_text(f"{left} to go")
        button("Pass").click()
    expect(page.locator(".count")).to_contain_text("Passed")

    button("Fail").click()  # a slip
    page.locator("#causes").get_by_label("Void trial 7").click()
    page.get_by_label("Reason").fill("Pressed by mistake")
    button("Void").click()

    page.get_by_role("link", name="Review and certify").click()
    page.get_by_label("Authorised by").fill("Quality lead")
    button("Issue a certificate").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").first.click()
    document = download.value.path().read_bytes()
    assert campaign.verify(document, store).current
    assert b"New seal" in document and b"Pressed by mistake" in document
