import io

from PIL import Image

import campaign
from tests.web.page_forms import press, words

PAGE, SAVE = "/settings/letterhead", "Save the letterhead"


def test_it_is_set_kept_and_removed_in_settings(pumps, browser):
    Image.effect_noise((1200, 1200), 90).save(file := io.BytesIO(), "BMP")
    logo = io.BytesIO(file.getvalue()), "logo.bmp"
    page = press(browser, browser.get(PAGE), SAVE, name="Lab", numbering="TR-{n:03}", next_number="17", logo=logo)
    assert "the next certificate will be TR-017" in words(page)
    page = press(browser, page, SAVE, address="Street 1")
    assert Image.open(io.BytesIO(browser.get(f"{PAGE}/logo.png").data)).size == (240, 240)
    press(browser, page, SAVE, no_logo="on")
    assert campaign.letterhead(pumps) == campaign.Letterhead("Lab", "Street 1", "TR-{n:03}", 17)


def test_a_refusal_keeps_what_was_typed(pumps, browser):
    page = press(browser, browser.get(PAGE), SAVE, name="Lab", numbering="TR")
    assert "must hold {n}" in words(page) and 'value="Lab"' in page.text and campaign.letterhead(pumps).name is None
