"""Every page fits a phone, a tablet and a desk, and axe-core finds nothing serious in it."""

from axe_playwright_python.sync_playwright import Axe

from tests.web import laboratory

WIDTHS = (390, 820, 1280)
# Of the laboratory in laboratory.py. Add each new page here.
PAGES = [
    "/",
    "/serials?serial=N7-003",
    "/failures",
    "/campaigns/pumps/failures/8",
    f"/campaigns/{laboratory.LONG}/failures/1",
    "/planner",
    "/planner?plan=sequential",
    "/planner?plan=variables",
    "/planner?plan=life&amend=fresh",
    "/programmes",
    "/programmes/rover",
    "/programmes/hinge-h4",
    "/new-programme",
    "/campaigns/rover/requirement",
    "/campaigns/hinge-h4/certificates",
    *(f"/campaigns/{name}" for name in ("pumps", "fresh", "cards", "force", "drive", "relay", "hinge-h4~2FWEAR")),
    *(f"/campaigns/{laboratory.LONG}{page}" for page in ("", "/history", "/requirement", "/certificates")),
    *(
        f"/campaigns/pumps/history?show={part}"
        for part in (
            "trials",
            "failures",
            "fixes",
            "corrections",
            "imports",
            "attachments",
            "approvals",
            "interruptions",
        )
    ),
    "/campaigns/pumps/requirement",
    "/campaigns/node-7/certificates",
    "/campaigns/pumps/void/8",
    "/campaigns/pumps/waive/31",
    "/campaigns/pumps/imports/1/void",
    "/campaigns/pumps/import",
    "/campaigns/pumps/imports/1",
    "/programmes/rover/import",
    "/campaigns/pumps/bench/motor",
    "/campaigns/pumps/bench/valve",
    "/campaigns/drive/bench/drive",
    *(f"/calculators/{kind}" for kind in ("life", "system", "threats")),
    "/verify",
    *(f"/settings{page}" for page in ("", "/letterhead", "/accounts", "/tokens", "/database")),
]
# The mapping screen has no address of its own: each of these files is uploaded to its page.
UPLOADS = [
    ("/campaigns/pumps/import", f"Teil;Datum;Befund;{laboratory.LONG}\npump;03/02/2026;so so;{laboratory.LONG}\n"),
    ("/campaigns/pumps/import", "object,time,outcome\nmotor,2026-02-03 09:00,pass\nmotor,2026-02-03 10:00,fail\n"),
    ("/programmes/rover/import", "serial,REQ-2,REQ-3\nR-1,pass,fail\n"),
]
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
UNFOLD = "document.querySelectorAll('details').forEach((part) => (part.open = true))"


def faults_of(page, address):
    faults = []
    page.evaluate(UNFOLD)
    page.evaluate(Axe().axe_script)  # once for a page, since it is large
    for width in WIDTHS:
        page.set_viewport_size({"width": width, "height": 900})
        if excess := page.evaluate(OVERFLOW):
            faults.append(f"{address} at {width}: {excess} px too wide")
        faults += [
            f"{address} at {width}: {found['id']} in {found['nodes'][0]['html'][:120]}"
            for found in page.evaluate("axe.run({resultTypes: ['violations']}).then((found) => found.violations)")
            if found["impact"] in ("serious", "critical")
        ]
    return faults


def test_each_page_fits_and_is_accessible(page, server, store):
    laboratory.fill(store)
    faults = []
    for address in PAGES:
        assert page.goto(server.rstrip("/") + address).status == 200, address
        faults += faults_of(page, address)
    for address, text in UPLOADS:
        page.goto(server.rstrip("/") + address)
        page.set_input_files("[type=file]", {"name": laboratory.LONG, "mimeType": "text/csv", "buffer": text.encode()})
        page.wait_for_selector("#mapping .outlook")
        page.wait_for_load_state()
        faults += faults_of(page, f"{address} with {text[:20]}")
    assert faults == []
