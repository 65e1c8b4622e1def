"""The three evaluators against each other, and against Python's own exact arithmetic."""

import math
from fractions import Fraction
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import InputError
from configurator.engines.cells.regrouping import Regrouper
from configurator.inputs.documents import Document
from configurator.rules.algebra import as_fraction
from configurator.rules.binding import UnknownNameError
from configurator.rules.book import RuleBook
from configurator.rules.graph import Graph
from configurator.rules.intervals import Box, Span
from configurator.rules.lookups import Axis, Table
from configurator.rules.scalar import Point
from configurator.rules.scope import Scope
from configurator.rules.syntax import Formula, Place, Wording
from configurator.rules.vector import Frame

seeded = settings(max_examples=300, derandomize=True, deadline=None, database=None)
WHOLE = np.arange(-3.0, 7.0)
BOOK = RuleBook(
    tables={
        "bands": Table([Axis("up_to", [0, 2, 3, 5])], np.array([4, np.nan, 1, 2.5])),
        "slope": Table([Axis("interpolate", [1, 2, 4])], np.array([1.0, 3, 2])),
        "grades": Table(
            [Axis("values", [1, 2, 4]), Axis("up_to", [0, 3])], np.array([[1, 5], [7, np.nan], [2, 0.5]])
        ),
        "whole": Table(
            [Axis("values", [2, 0, 1]), Axis("up_to", [1, 4])], np.array([[1.0, 5], [7, 3], [2, 9]])
        ),
        "steps": Table([Axis("up_to", [0, 2]), Axis("up_to", [1, 4])], np.array([[1.0, 5], [7, 3]])),
        "both": Table([Axis("up_to", [0, 2]), Axis("interpolate", [1, 4])], np.array([[1.0, 5], [7, 3]])),
    }
)


def bind(text):
    """`n` is a whole number, `part` a catalog figure that is unknown for some n, and `load` any number."""
    graph = Graph()
    figures = np.array([0.5, np.nan, 2, 0, 1.25, np.nan, 3, 0.1, 0.2, 7])
    names = {
        "n": graph.variable("n", WHOLE),
        "part": graph.column(graph.variable("row", WHOLE + 3), figures),
        "size": graph.variable("size", WHOLE + 4.5),
        "load": graph.free_variable("load", is_known=True),
    }
    return graph, Scope(graph, BOOK, [], names).node(Formula(text, Place(Document(None))))


def value(text, n=0, load=0):
    return Point({"n": float(n), "row": n + 3.0, "load": float(load)}).value(bind(text)[1])


def number(random, depth):
    if depth == 0:
        return random.choice(["n", "load", "load", "part", "2", "0.5", "3", "n", "part", "load", "unknown"])
    one, other = number(random, depth - 1), number(random, random.randrange(depth))
    table = random.choice(["grades", "whole", "steps", "both"])
    return random.choice(
        [
            f"({one} {random.choice(['+', '-', '*', '/', '%', '//'])} {other})",
            f"({other} {random.choice(['+', '-', '*', '/'])} {one})",
            f"{random.choice(['abs', 'sqrt', 'floor', 'sin', 'bands', 'slope', '-'])}({one})",
            f"({one} ** {random.choice(['2', '-1', '0.5', '0'])})",
            f"{random.choice(['min', 'max', 'gcd', 'first_known'])}({one}, {other})",
            f"{table}({random.choice([one, 'load', 'floor(load)'])}, {other})",
            f"({one} if {condition(random, depth - 1)} else {other})",
        ]
    )


def condition(random, depth):
    comparison = (
        f"({number(random, depth)} {random.choice(['<', '<=', '==', '!=', '>'])} {number(random, 0)})"
    )
    if depth == 0 or random.random() < 0.4:
        return comparison
    inner = condition(random, depth - 1)
    return random.choice(
        [f"({inner} and {comparison})", f"({inner} or {comparison})", f"(not {inner})", f"known({inner})"]
    )


expressions = st.builds(
    lambda kind, seed, depth: kind(Random(seed), depth),
    st.sampled_from([number, condition]),
    st.integers(0, 10**9),
    st.integers(1, 3),
)


@seeded
@given(expressions, st.sampled_from([-2, 0, 0.5, 2, 3.25]))
def test_columns_agree_with_single_values(text, load):
    columns = Frame(len(WHOLE), {"n": WHOLE, "row": WHOLE + 3, "load": load}).numbers(bind(text)[1])
    np.testing.assert_allclose(columns, [value(text, n, load) for n in WHOLE], rtol=1e-9, atol=1e-12)


@seeded
@given(expressions, st.sampled_from([-2, 0, 0.5, 2]), st.sampled_from([0, 0.25, 1, 4]))
def test_bounds_hold_every_value_between_them(text, low, width):
    frame = Frame(len(WHOLE), {"n": WHOLE, "row": WHOLE + 3})
    span = Box(frame, {"load": Span.between(low, low + width)}).span(bind(text)[1])
    for n, least, most, gap in zip(WHOLE, *(np.broadcast_to(each, len(WHOLE)) for each in span), strict=True):
        for load in np.linspace(low, low + width, 5):
            actual = value(text, n, load)
            assert gap if math.isnan(actual) else least - 1e-9 <= actual <= most + 1e-9


@seeded
@given(expressions, st.sampled_from([-2, 0, 0.5, 2]), st.sampled_from([0, 0.25, 4]))
def test_a_condition_that_is_true_somewhere_may_be_true(text, low, width):
    text = f"first_known({text}, 1) == 1 or {text} < 0.5" if bind(text)[1].kind != "truth" else text
    box = Box(Frame(len(WHOLE), {"n": WHOLE, "row": WHOLE + 3}), {"load": Span.between(low, low + width)})
    for n, may in zip(WHOLE, np.broadcast_to(box.may_be_true(bind(text)[1]), len(WHOLE)), strict=True):
        assert may or all(value(text, n, load) != 1 for load in np.linspace(low, low + width, 5))


@seeded
@given(expressions, st.sampled_from([-2, 0, 0.5, 2]), st.sampled_from([0, 0.25, 4]), st.booleans())
def test_each_side_alone_holds_for_some_of_the_rows(text, low, width, is_inherited):
    def box():
        return Box(
            Frame(len(WHOLE), {"n": WHOLE, "row": WHOLE + 3}), {"load": Span.between(low, low + width)}
        )

    node, rows, earlier = bind(text)[1], np.array([1, 4, 5, 8]), box()
    for arg in node.args * is_inherited:
        earlier.most(arg)
    some = earlier.some(rows)
    sides = (some.least(node), some.most(node), some.may_be_unknown(node), some.may_hold(node))
    for n, least, most, gap, holds in zip(
        WHOLE[rows], *(np.broadcast_to(each, 4) for each in sides), strict=True
    ):
        for actual in (value(text, n, load) for load in np.linspace(low, low + width, 5)):
            assert gap if math.isnan(actual) else least - 1e-9 <= actual <= most + 1e-9
            assert holds or actual == 0 or node.kind != "truth"


def test_a_table_is_bounded_over_several_grades():
    # Grades 1 and 2 in the first band hold 1 and 7.
    span = Box(Frame(1, {}), {"load": Span.between(1, 2)}).span(bind("grades(load, -1)")[1])
    assert (span.low, span.high) == (1, 7)


def test_a_product_keeps_the_side_that_is_bounded():
    assert Box(Frame(1, {}), {"load": Span.between(3, 1e100)}).least(bind("load * 2")[1]) == 6


def test_many_keys_find_their_bands_as_few_do():
    keys = np.tile([-1, 0, 1e-13, 1, 2, 2.5, 5, 5.1, np.nan], 200)
    table = BOOK.tables["bands"]
    expected = [4, 4, 4, np.nan, np.nan, 1, 2.5, np.nan, np.nan]
    np.testing.assert_array_equal(table.at_arrays(keys), np.tile(expected, 200))


def products(random, depth):
    """Much of `size`, which is positive and known, and so may cancel."""
    if depth == 0:
        return random.choice(["(n * n + 1)", "size", "size", "part", "load", "n", "2", "1"])
    one, other = products(random, depth - 1), products(random, random.randrange(depth))
    shapes = [
        "({} * {})",
        "({} / {})",
        "({1} / {0})",
        "({} + {})",
        "({} - {})",
        "min({}, {})",
        "({} ** 2 * {})",
    ]
    return random.choice([*shapes, "({} if n > 1 else {})", "first_known({}, {})"]).format(one, other)


@seeded
@given(st.integers(0, 10**9), st.booleans())
def test_regrouping_keeps_every_value_and_every_unknown(seed, has_homes):
    node = bind(products(Random(seed), 4))[1]
    regrouped = Regrouper(lambda names: names if has_homes and len(names) == 1 else None)(node)
    frame = Frame(len(WHOLE), {"n": WHOLE, "row": WHOLE + 3, "size": WHOLE + 4.5, "load": WHOLE[::-1] / 7})
    expected = frame.numbers(node)
    sound = ~(np.abs(expected) > 1e9)  # not a division by the rounding error of a difference
    np.testing.assert_allclose(frame.numbers(regrouped)[sound], expected[sound], rtol=1e-7, atol=1e-9)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4 ** 2", 50),
        ("-7 % 3", 2),
        ("-7 // 2", -4),
        ("0.3 % 0.1", 0),
        ("floor(0.3 / 0.1)", 3),
        ("0.1 + 0.2 == 0.3", 1),
        ("24 < 48 * sin(pi / 6)", 0),  # a tie, although the float is 23.999999999999996
        ("24 <= 48 * sin(pi / 6)", 1),
        ("1 < 2 < 2", 0),
        ("'a' in ['b', 'a']", 1),
        ("unknown > 1 or 2 > 1", 1),
        ("unknown > 1 and 2 < 1", 0),
        ("first_known(unknown, 4)", 4),
        ("bands(0)", 4),
        ("bands(2.5)", 1),
        ("slope(0)", 1),
        ("slope(3)", 2.5),
    ],
)
def test_values(text, expected):
    assert value(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "unknown > 1 and 2 > 1",
        "1 / n",
        "sqrt(n - 1)",
        "bands(1)",
        "bands(5.1)",
        "slope(4.1)",
        "min(1, unknown)",
    ],
)
def test_what_cannot_be_known_stays_unknown(text):
    assert math.isnan(value(text))


def test_a_ratio_is_an_exact_fraction():
    graph, node = bind("(1 + 0.1 * n) / (n + 10) - (1 / 3 if n > 2 else part)")
    top, bottom = as_fraction(graph, node)
    for n, expected in [
        (5, Fraction(3, 2) / 15 - Fraction(1, 3)),
        (1, Fraction(11, 10) / 11 - Fraction(5, 4)),
    ]:
        point = Point({"n": float(n), "row": n + 3.0})
        assert Fraction(int(point.value(top)), int(point.value(bottom))) == expected


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('true')",
        "n.__class__",
        "(lambda: 1)()",
        "[x for x in [1]]",
        "n[0]",
        "f'{n}'",
        "(n := 1)",
        "max(*[1, 2])",
        "max(1, key=2)",
        "9 ** 9 ** 9",
        "1" + "0" * 400,
        "1e999",
        "1 / 0",
        "2j",
        "None",
        "'a' * 9",
        "n ^ 2",
        "n is 1",
        "1if n else 2",
        "(" * 300 + "1" + ")" * 300,
        "-" * 1500 + "1",
        "n" + " + n" * 5000,
        "n\0",
    ],
)
def test_forbidden_constructs_are_refused(text):
    with pytest.raises(InputError):
        bind(text)


PIECES = [
    *"n()[],.+-*/%<>=!'\"{}:\\ _#01",
    " if ",
    " else ",
    " and ",
    " in ",
    "not ",
    "**",
    "part",
    "min",
    "bands",
    "same",
]


@settings(seeded, max_examples=1500)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=20))
def test_any_text_binds_or_raises_our_own_error(text):
    for read in (
        lambda: bind(text),
        lambda: [field.tree for field in Wording(text, Place(Document(None))).fields],
    ):
        try:
            read()
        except UnknownNameError as error:
            assert error.name in error.explained().message
        except InputError as error:
            assert error.message
