import json
from urllib.parse import urlencode

import pytest
from chromium import chromium
from configurators import PRICES
from live_server import live_server
from playwright.sync_api import expect

PATIENCE_MS = 30_000


# Not for the whole session: Playwright's event loop would be in the way of later asyncio tests.
@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE_MS)
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def server():
    with live_server("--catalog", PRICES) as running:
        yield running


@pytest.fixture
def page(browser, server):
    """A tab that fails its test on a script error, a refusal by the security policy, or a foreign request."""
    context = browser.new_context(viewport={"width": 1360, "height": 900}, reduced_motion="reduce")
    context.set_default_timeout(PATIENCE_MS)
    tab, faults = context.new_page(), []
    tab.on("pageerror", lambda error: faults.append(error.stack))
    tab.on("console", lambda entry: "Security Policy" in entry.text and faults.append(entry.text))
    tab.on("request", lambda sent: "//127.0.0.1:" in sent.url or faults.append(sent.url))
    yield tab
    context.close()
    assert not faults


@pytest.fixture
def visit(page, server):
    """Opens the page at a link that holds these keys."""

    def go(**state):
        spelled = {
            key: value if isinstance(value, str) else json.dumps(value) for key, value in state.items()
        }
        page.goto(f"{server.url}/#{urlencode(spelled)}")
        expect(page.get_by_text("What are you driving?").locator("visible=true")).to_be_visible()

    return go


@pytest.fixture
def solve(server):
    def post(requirement, **more):
        with server.client() as client:
            return (
                client.post("/v1/solve", json={"requirement": requirement, **more}).raise_for_status().json()
            )

    return post
