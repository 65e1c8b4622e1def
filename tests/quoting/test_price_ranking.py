"""Ranking and limits by price, against sums worked out here from the price list alone."""

import random
from dataclasses import replace
from decimal import Decimal
from itertools import product

import pytest
from configurators import built_in

from configurator import Configurator, InputError

ASKED = {
    "families": ["planetary", "internal_pair"],
    "stages": 1,
    "modules": [1, 2],
    "arrangements": "planetary",
}
CHAIN = {**ASKED, "families": "planetary", "stages": 2, "ratio": {"min": 20, "max": 30}}


def invented_prices(catalog):
    """By part and currency: {least order: price}. Some parts have none, and some a least order."""
    chance, prices = random.Random(7), {}
    for part in (*catalog.parts("spur_gear"), *catalog.parts("internal_gear")):
        for currency in ("EUR", "JPY"):
            cents = sorted((chance.randrange(100, 9000) for _ in range(3)), reverse=True)
            breaks = {least: Decimal(price) / 100 for least, price in zip((1, 4, 20), cents, strict=True)}
            prices[part.number, currency] = chance.choices([breaks, {}, {20: breaks[20]}], [8, 1, 1])[0]
    return prices


@pytest.fixture(scope="module")
def plain():
    return built_in()


@pytest.fixture(scope="module")
def price_list(plain):
    return invented_prices(plain.catalog)


@pytest.fixture(scope="module")
def shop(price_list, tmp_path_factory):
    path = tmp_path_factory.mktemp("ranking") / "prices.csv"
    rows = [
        f"{part},{least},{price},{currency}"
        for (part, currency), breaks in price_list.items()
        for least, price in breaks.items()
    ]
    path.write_text("\n".join(["part,min_quantity,unit_price,currency", *rows]))
    return Configurator(catalogs=path)


def role_prices(design, price_list, currency, drives, merged=False):
    parts = [part for stage in design.stages for part in stage.parts]
    for part in parts:
        breaks = price_list[part.part_number, currency]
        alike = [other for other in parts if other.part_number == part.part_number] if merged else [part]
        reached = [least for least in breaks if least <= sum(other.quantity for other in alike) * drives]
        yield breaks[max(reached)] * part.quantity if reached else None


def price(design, *terms):
    roles = list(role_prices(design, *terms))
    return None if None in roles else sum(roles)


def teeth(design):
    """What tells one design from another, whatever its hubs."""
    return tuple((stage.label, *(part.material for part in stage.parts)) for stage in design.stages)


def hubs(design):
    """The design with each choice of alternatives."""
    parts = [part for stage in design.stages for part in stage.parts]
    for numbers in product(*([part.part_number, *part.alternatives] for part in parts)):
        chosen = [replace(part, part_number=number) for part, number in zip(parts, numbers, strict=True)]
        yield replace(design, stages=[replace(design.stages[0], parts=chosen)])


@pytest.mark.parametrize(
    ("asked", "currency", "drives", "engine"),
    [
        (ASKED, "EUR", 1, "sweep"),
        (ASKED, "JPY", 5, "sweep"),
        (ASKED, "EUR", 4, "reference"),
        (ASKED, "EUR", 5, "cpsat"),
        (CHAIN, "JPY", 1, "sweep"),
        (CHAIN, "EUR", 5, "sweep"),
    ],
)
def test_ranking_and_limit(plain, shop, price_list, asked, currency, drives, engine):
    terms = price_list, currency, drives
    priced = {**asked, "currency": currency, "quantity": drives, "rank_by": "price"}
    designs = shop.solve(priced, limit=None, engine=engine).designs
    expected = [price(design, *terms) for design in designs]
    known = sorted(each for each in expected if each is not None)
    assert len(designs) == plain.solve(asked, limit=0, recommend=False).count > len(known) > 5
    assert [design.price for design in designs] == expected == known + [None] * (len(designs) - len(known))
    assert [design.price for design in shop.solve(priced, limit=3, engine=engine).designs] == known[:3]

    # A limit is held against the price of the order: like parts merged, and in whichever hub is cheapest.
    most = known[len(known) * 2 // 3]
    limited = shop.solve({**priced, "limits": {"price": most}}, limit=None, engine=engine)
    prices = [design.price for design in limited.designs]
    assert prices == sorted(price(design, *terms, True) for design in limited.designs)
    assert max(prices) <= most
    cheapest = {
        teeth(design): min(filter(None, (price(each, *terms, True) for each in hubs(design))), default=None)
        for design in designs
    }
    within = {size for size, least in cheapest.items() if least is not None and least <= most}
    assert {teeth(design) for design in limited.designs} == within
    # With a price missing, the others can prove a failure but never a pass.
    doubtful = {
        design.id
        for design in designs
        if price(design, *terms, True) is None
        and sum(filter(None, role_prices(design, *terms, True))) <= most
    }
    assert {design.id for design in limited.unverified} >= doubtful != set()
    a_cent_less = shop.solve(
        {**priced, "limits": {"price": most - Decimal("0.01")}}, limit=None, engine=engine
    )
    assert {teeth(design) for design in a_cent_less.designs} == {
        size for size in within if cheapest[size] < most
    }


def test_a_limit_is_inclusive_for_every_price(shop):
    asked = {**ASKED, "currency": "EUR", "rank_by": "price"}
    prices = [design.price for design in shop.solve(asked, limit=12).designs]
    counts = [shop.solve({**asked, "limits": {"price": most}}, limit=0).count for most in prices[:-1]]
    assert counts == [sum(each <= most for each in prices) for most in prices[:-1]]


def test_of_two_alternatives_the_cheaper_is_taken(shop, price_list):
    designs = shop.solve({**ASKED, "currency": "EUR", "quantity": 20}, limit=None).designs
    parts = [part for design in designs for part in design.stages[0].parts if part.alternatives]
    for part in parts:
        offers = [price_list[number, "EUR"].get(20) for number in (part.part_number, *part.alternatives)]
        assert part.unit_price == min(filter(None, offers), default=None)
    assert parts


@pytest.mark.parametrize("keys", [{"rank_by": "price"}, {"limits": {"price": 9}}])
def test_comparing_prices_needs_prices_in_one_currency(plain, shop, keys):
    with pytest.raises(InputError, match="no prices are loaded"):
        plain.solve({**ASKED, **keys})
    for currency in (None, "USD"):
        with pytest.raises(InputError, match="currency: the prices are in EUR, JPY"):
            shop.solve({**ASKED, **keys, "currency": currency})
