"""Configurators that the tests share, as binding the rules takes longer than most searches.

A test that needs one with nothing bound yet, or that patches what is kept, makes its own.
"""

from functools import cache
from pathlib import Path

from configurator import Configurator, api

PRICES = Path(__file__).parent / "data" / "fictional_prices.csv"


def built_in():
    """The one behind `configurator.solve`."""
    return api._built_in()


@cache
def with_prices():
    return Configurator(catalogs=PRICES)
