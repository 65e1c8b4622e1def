import configurators
import pytest

from configurator import Configurator

HOUSE_RULES = """\
source: Works standard 12
rules:
  - id: house.odd_sun
    description: the sun has an odd number of teeth
    require: sun % 2 == 1
    message: a sun of {sun} teeth is even
"""


@pytest.fixture(scope="session")
def built_in():
    return configurators.built_in()


@pytest.fixture(scope="session")
def house(tmp_path_factory):
    file = tmp_path_factory.mktemp("rules") / "house.yaml"
    file.write_text(HOUSE_RULES, encoding="utf-8")
    return Configurator(rules=file)
