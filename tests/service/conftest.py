import pytest
from configurators import PRICES, with_prices
from live_server import live_server


@pytest.fixture(scope="session")
def prices():
    return PRICES


@pytest.fixture(scope="session")
def local():
    """What the shared server holds, in this process."""
    return with_prices()


@pytest.fixture(scope="session")
def shared_server():
    with live_server("--catalog", PRICES, "--time-limit", 100) as server:
        yield server
        assert "Traceback" not in server.log, server.log


@pytest.fixture(scope="session")
def client(shared_server):
    with shared_server.client() as client:
        yield client
