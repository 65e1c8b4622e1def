import decimal
from decimal import Decimal

import pytest
from configurators import with_prices

from configurator import Configurator, InputError

ONE_STAGE = {"families": "planetary", "stages": 1, "modules": 1, "planets": 3}


@pytest.fixture(scope="module")
def full_list():
    return with_prices()


def bill(quote):
    return [(line.part_number, line.quantity, str(line.unit_price)) for line in quote.lines]


def test_one_drive(priced, six_to_one):
    quote = priced.quote(six_to_one)
    assert bill(quote) == [("KSS1-20", 1, "10.10"), ("KSS1-40", 3, "20.20"), ("KSI1-100", 1, "100.01")]
    assert str(quote.total) == str(quote.price_per_drive) == "170.71"  # 10.10 + 60.60 + 100.01
    assert (quote.verdict, quote.currency, quote.lead_time_days, quote.missing_prices) == (
        "valid",
        "EUR",
        7,
        0,
    )
    assert quote.fingerprints == priced.fingerprints


@pytest.mark.parametrize(
    ("drives", "total", "days"),
    [
        (2, "341.42", 7),  # 2 suns and 6 planets: no break
        (3, "495.03", 21),  # 9 planets pass 8: 30.30 + 164.70 + 300.03
        (4, "655.84", 21),  # 4 suns meet their break exactly: 36.20 + 219.60 + 400.04
    ],
)
def test_breaks_count_pieces_not_drives(priced, six_to_one, drives, total, days):
    quote = priced.quote(six_to_one, quantity=drives)
    assert (str(quote.total), quote.lead_time_days, quote.requirement["quantity"]) == (total, days, drives)
    assert quote.lines[1].remarks == [f"{3 * drives} are needed, and 5 are in stock"]


def test_one_part_in_two_roles_reaches_a_break_that_neither_does(priced):
    quote = priced.quote(
        {"families": "spur_pair", "modules": 1, "materials": "S45C", "teeth": {"pinion": 20, "gear": 20}},
        quantity=2,
    )
    assert bill(quote) == [("KSS1-20", 4, "9.05")]
    assert quote.lines[0].used_in == ["stage 1 pinion", "stage 1 gear"]
    assert (quote.price_per_drive, quote.design.price) == (Decimal("18.10"), Decimal("20.20"))
    assert any("20.20" in note for note in quote.notes)


def test_stages_are_merged(priced, six_to_one):
    quote = priced.quote({**six_to_one, "ratio": 36, "stages": 2}, quantity=2)
    assert bill(quote) == [("KSS1-20", 4, "9.05"), ("KSS1-40", 12, "18.30"), ("KSI1-100", 4, "100.01")]


def test_the_hosts_decimal_context_rounds_nothing(priced, six_to_one):
    with decimal.localcontext(prec=3):
        assert str(priced.quote(six_to_one, quantity=10**9).total) == "163960000000.00"


def test_a_missing_price_leaves_no_total(priced):
    quote = priced.quote({**ONE_STAGE, "planets": 4, "ratio": 5, "teeth": {"sun": 20, "ring": 80}})
    assert [line.line_total for line in quote.lines] == [Decimal("10.10"), None, None]
    assert (quote.total, quote.price_per_drive, quote.lead_time_days) == (None, None, None)
    assert (quote.priced_subtotal, quote.missing_prices) == (Decimal("10.10"), 2)


def test_below_the_least_order_there_is_no_price(prices, six_to_one):
    prices.write_text(prices.read_text().replace("KSI1-100,1,", "KSI1-100,5,"))
    shop = Configurator(catalogs=prices)
    assert shop.quote(six_to_one).lines[2].remarks == ["no price; it is priced only from 5 pieces"]
    assert shop.quote(six_to_one, quantity=5).lines[2].line_total == Decimal("500.05")


def test_currencies_are_never_mixed(prices, six_to_one):
    prices.write_text(prices.read_text() + "KSS1-20,1,1500,JPY,,\n")
    shop = Configurator(catalogs=prices)
    with pytest.raises(InputError, match=r"currency: .*EUR, JPY"):
        shop.quote(six_to_one)
    quote = shop.quote({**six_to_one, "currency": "jpy"})
    assert (quote.total, quote.priced_subtotal, quote.lines[2].remarks) == (None, 1500, ["no price in JPY"])


def test_the_output_spline_is_on_the_bill(full_list, six_to_one):
    quote = full_list.quote({**six_to_one, "output_connection": "spline"})
    assert bill(quote)[3:] == [("KSV17-170", 1, "22.80"), ("KSVI17-40", 1, "21.30")]
    assert quote.total == full_list.quote(six_to_one).total + Decimal("44.10")


def test_a_line_shaft_has_each_unit_with_its_arrangement(full_list):
    # The second worked example of the KOMPASS documentation.
    line = {"ratio": 1, "input_speed": 600, "take_offs": [58.8, 58.8, 58.8]}
    units = ["KNC-401", "KNC-321", "KNB-251"]
    quote = full_list.quote(line, "+".join(f"gearbox:{unit}" for unit in units), quantity=2)
    assert bill(quote) == [("KNC-401", 2, "840.00"), ("KNC-321", 2, "680.00"), ("KNB-251", 2, "500.00")]
    assert [line.description[-6:] for line in quote.lines] == ["HH1344", "HH1344", "HH1044"]
    assert quote.total == 4040


def test_shifted_gears_can_be_ordered_from_their_descriptions(priced):
    # The first stage of the NREL 5 MW reference gearbox. Its ring's shift is published as −0.501.
    asked = {
        "families": "planetary",
        "sourcing": "custom",
        "profile_shift": True,
        "modules": 45,
        "planets": 3,
        "teeth": {"sun": 19, "planet": 17, "ring": 56},
        "shifts": {"sun": 0.617, "planet": 0.802},
        "arrangements": "planetary",
        "assembly": "axial",
        "stages": 1,
    }
    quote = priced.quote(asked)
    sun, planet, ring = (line.description for line in quote.lines)
    assert sun.startswith("spur gear, module 45, 19 teeth, 20° full depth, profile shift +0.6170, tips short")
    assert "+0.8020" in planet and planet.endswith("face width 450 mm, grade N8, S45C")
    assert "(-0.50" in ring and "by ISO 21771" in ring
    assert (quote.total, quote.priced_subtotal, quote.lines[1].quantity) == (None, None, 3)


def test_a_plain_paradox_planet_spans_both_rings(priced):
    asked = {"families": "paradox", "sourcing": "custom", "profile_shift": True, "modules": 2, "stages": 1}
    lines = priced.quote({**asked, "teeth": {"sun": 18, "planet": 24, "planet2": 24}}).lines
    assert [line.description.split("face width ")[1][:2] for line in lines] == ["20", "40", "20", "20"]
    assert "tip diameter 52 mm" in lines[1].description  # 2 × (24 + 2)


def test_a_planet_step_is_not_merged_with_a_like_sun(priced):
    asked = {**ONE_STAGE, "families": "stepped_planetary", "sourcing": "custom", "arrangements": "planetary"}
    lines = priced.quote({**asked, "teeth": {"sun": 20, "planet": 40, "planet2": 20, "ring": 80}}).lines
    assert [line.quantity for line in lines] == [1, 3, 3, 1]
    assert lines[2].description.endswith("joined to a step of 40 teeth")


def test_an_unverified_design_is_quoted_only_by_its_id(full_list):
    asked = {"families": "gearbox", "ratio": 2, "input_speed": 1450, "output_torque": 300, "stages": 1}
    with pytest.raises(InputError, match="give its id, such as gearbox:"):
        full_list.quote(asked)
    quote = full_list.quote(asked, "gearbox:KNB-402")
    assert (quote.verdict, quote.total) == ("unverified", 800)
    assert "UNVERIFIED" in quote.notes[0]


def test_an_inferred_part_is_marked(priced):
    quote = priced.quote({"families": "screw_pair", "ratio": 1, "materials": "S45C", "stages": 1})
    assert {line.basis for line in quote.lines} == {"inferred"}
    assert all("confirm that this size is made" in line.remarks[0] for line in quote.lines)
    assert "No torque was given, so strength was not checked." in quote.notes


def test_a_rank_is_the_one_that_solve_shows_whatever_the_quantity(prices):
    prices.write_text(prices.read_text() + "KSS1-40,50,1,EUR,,\n")
    shop = Configurator(catalogs=prices)
    asked = {"families": "spur_pair", "modules": 1, "ratio": 1, "rank_by": "price"}
    assert shop.solve({**asked, "quantity": 50}).designs[0].stages[0].teeth["gear"] == 40
    assert bill(shop.quote(asked, quantity=50)) == [("KSS1-20", 100, "9.05")]


def test_an_id_with_an_alternative_part_says_what_is_quoted(priced, six_to_one):
    quote = priced.quote(six_to_one, "planetary:20:40:100:3:planetary:1:KSS1-20:KSSA1-40:KSI1-100")
    assert quote.lines[1].part_number == "KSS1-40"
    assert any("KSSA1-40" in note for note in quote.notes)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"design": 0}, "design"),
        ({"design": 2}, "design"),
        ({"design": "x"}, "design"),
        ({"quantity": 0}, "quantity"),
    ],
)
def test_bad_choices(priced, six_to_one, options, field):
    with pytest.raises(InputError) as caught:
        priced.quote(six_to_one, **options)
    assert caught.value.field == field
