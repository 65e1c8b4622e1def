"""The calculation sheet, read as a checker would read it."""

import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from chromium import chromium
from configurators import built_in

from configurator.errors import InputError
from configurator.explain.reports import Working
from configurator.inputs.requirement import load_requirement
from configurator.outputs.calculation_sheet import calculation_sheet

CONVEYOR = {"ratio": 6, "input_speed": 300, "output_torque": 20, "duty": {"load": "light_shock"}}
PLANETARY = "planetary:20:40:100:4:planetary:1.5:KSS1.5-20:KSSA1.5-40:KSI1.5-100"
THREE_STAGES = "+".join([PLANETARY] * 3)
MARKUP = '</title></style><script>alert("x")</script>'


class Sheet(HTMLParser):
    """The elements of a sheet, its table rows as lists of cells, and its names and values."""

    def __init__(self, html):
        super().__init__()
        self.html, self.elements, self.rows, self.texts, self._cell = html, [], [], [], None
        self.feed(html)
        self.text = " ".join(self.texts)
        pairs = re.findall(r"<dt>(.*?)</dt><dd>(.*?)</dd>", html.replace("\xa0", " "))
        self.facts = dict(reversed(pairs))  # the first of each name

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self._cell = ""
        elif self._cell is not None:
            self._cell += {"sup": "^", "p": " ", "small": " "}.get(tag, "")

    def handle_endtag(self, tag):
        if tag in ("td", "th"):
            self.rows[-1].append(" ".join(self._cell.split()))
            self._cell = None

    def handle_data(self, data):
        self.texts.append(data)
        if self._cell is not None:
            self._cell += data

    def row(self, words):
        return next(row for row in self.rows if words in row[0])

    def source(self, citation):
        return re.search(f'<li id="source-{citation.strip("[]")}">(.*?)</li>', self.html)[1]


@pytest.fixture(scope="module")
def configurator():
    return built_in()


@pytest.fixture(scope="module")
def report(configurator):
    return configurator.check(PLANETARY, CONVEYOR, nearest=False)


@pytest.fixture(scope="module")
def sheet_of(configurator):
    def make(asked, design, **options):
        checked = configurator.check(design, asked, nearest=False)
        return Sheet(calculation_sheet(checked, load_requirement(asked), **options))

    return make


def test_a_check_has_its_formula_numbers_and_source(sheet_of):
    sheet = sheet_of(CONVEYOR, PLANETARY)
    _, condition, result, citation = sheet.row("planetary.equal_spacing")
    assert condition == "(sun + ring) mod planets = 0 (20 + 100) mod 4 = 0"
    assert result == "Pass"
    assert sheet.source(citation) == "KHK Internal Gears catalog, planetary condition 2"
    # Light shock for 8 hours a day has a factor of 1.25.
    assert sheet.row("corrected_output_torque_nm")[1:3] == [
        "output_torque_nm × service_factor = 20 × 1.25",
        "25 N·m",
    ]
    assert sheet.facts["Output speed"] == "50 rpm"
    assert sheet.facts["Load"] == "light shock"
    assert sheet.facts["Hours per day"] == "8 (default)"
    assert sheet.row("Planet")[1:3] == ["4", "KSSA1.5-40 or KSS1.5-40"]
    assert sheet.row("Planet")[-1] == "no price"
    assert "not read from the standards" in sheet.text


@pytest.mark.parametrize(
    ("asked", "design"),
    [
        ({"input_speed": 900, "output_torque": 20}, THREE_STAGES),
        ({"input_speed": 600, "take_offs": [58.8, 58.8]}, "gearbox:KNC-321+gearbox:KNB-251"),
        ({**CONVEYOR, "output_connection": "spline"}, PLANETARY),
    ],
)
def test_nothing_of_the_report_is_left_out(configurator, asked, design):
    checked = configurator.check(design, asked, nearest=False)
    sheet = Sheet(calculation_sheet(checked, load_requirement(asked)))
    results = [row for row in sheet.rows if len(row) == 4 and re.match("Pass|Fail|Warning|Unknown", row[2])]
    assert len(results) == len(checked.checks)
    headings = sum(row[0] in ("Rule", "Name") for row in sheet.rows)
    calculated = sum(len(row) == 4 for row in sheet.rows) - headings - len(results)
    assert calculated + sheet.html.count("<li><span>") == len(checked.workings)
    for each in (*checked.checks, *checked.workings):
        assert each.source in sheet.text
    for stage in filter(None, (*checked.design.stages, checked.design.connection)):
        for part in stage.parts:
            assert any(len(row) == 6 and row[2].startswith(part.part_number) for row in sheet.rows)


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("a * b ** 2 - pi", "a × b^2 − π"),
        ("(x ** (-2) + 1) ** (-0.5)", "(x^−2 + 1)^−0.5"),
        ("x ** (1 / 3) <= y ** z", "x ^ (1 / 3) ≤ y ^ z"),
        ("x ** 1e-05", "x ^ 1e-05"),
        ("pinion != 'a * b - pi' and KNB-322", "pinion ≠ 'a * b - pi' and KNB-322"),
    ],
)
def test_typesetting_keeps_a_formulas_meaning(report, written, shown):
    changed = replace(report, workings=[Working(1, "sample", written, written, 1.0)])
    assert Sheet(calculation_sheet(changed, load_requirement(CONVEYOR))).row("sample")[1] == shown


def test_a_design_that_is_not_valid_says_so_first(sheet_of):
    overloaded = sheet_of({**CONVEYOR, "output_torque": 100}, PLANETARY)
    assert re.search(r"Not valid\..*125 N·m is needed.*Requirement", overloaded.text)
    assert overloaded.row("strength.surface, sun mesh")[2].startswith("Fail −")
    unrated = sheet_of({"ratio": 2, "input_speed": 300, "output_torque": 50}, "gearbox:KB-102")
    assert re.search(r"Unverified\..*KB-102 carries 50 N·m.*Requirement", unrated.text)
    assert "Valid." not in overloaded.text + unrated.text
    assert "strength was not checked" in sheet_of({"ratio": 6}, PLANETARY).text


def test_inch_units_keep_the_metric_figure_that_the_formulas_use(sheet_of, report):
    asked = {
        **CONVEYOR,
        "output_torque": "100 lbf·in",
        "limits": {"outer_diameter": "10 in", "mass": "20 lb"},
    }
    facts = sheet_of(asked, PLANETARY, units="inch").facts
    assert facts["Output torque"] == "100 lbf·in (11.298483 N·m)"
    assert facts["Outer diameter"] == "at most 10 in (254 mm)"
    assert facts["Mass"].startswith("at most 20 lb")
    assert facts["Centre distance"] == "1.7717 in (45 mm)"  # 1.5 × (20 + 40) / 2
    with pytest.raises(InputError, match="units"):
        calculation_sheet(report, load_requirement(CONVEYOR), units="feet")


def test_it_is_self_contained_and_names_stay_text(sheet_of):
    asked = {"name": MARKUP, "input_speed": 600, "take_offs": [{"name": MARKUP, "torque": 50}]}
    sheet = sheet_of(asked, "gearbox:KNB-251")
    assert MARKUP in sheet.texts
    tags = [tag for tag, _ in sheet.elements]
    assert (tags.count("svg"), tags.count("style"), sheet.html.count("</style>")) == (1, 1, 1)
    assert not {"script", "link", "img"} & set(tags)
    targets = {f"#{attributes.get('id')}" for _, attributes in sheet.elements}
    assert {attributes["href"] for _, attributes in sheet.elements if "href" in attributes} <= targets
    assert "url(" not in sheet.html


# The printable area, inside the sheet's margins, in CSS pixels.
A4_WIDTH, LETTER_HEIGHT = round((210 - 32) / 25.4 * 96), (279.4 - 29) / 25.4 * 96
# Every monospaced font is about 0.6 em a letter, which is wider than the text of any common sans-serif.
WIDEST_FONT = "html { font-family: monospace; }"
WARNING = "the gear on this shaft needs its own bearings and a coupling, or its load must be confirmed"


@pytest.fixture(scope="module")
def printed_page():
    with chromium() as browser:
        page = browser.new_page(viewport={"width": A4_WIDTH, "height": 900})
        page.emulate_media(media="print")
        yield page


@pytest.mark.parametrize("font", ["", WIDEST_FONT], ids=["own font", "widest font"])
@pytest.mark.parametrize("warnings", [0, 3])
@pytest.mark.parametrize(
    ("asked", "design", "first_page_ends"),
    [
        (CONVEYOR, PLANETARY, "#parts"),
        ({"input_speed": 900, "output_torque": 20}, THREE_STAGES, "#assumptions"),
    ],
    ids=["one stage", "three stages"],
)
def test_it_fits_the_narrower_and_the_shorter_paper(
    configurator, printed_page, asked, design, first_page_ends, warnings, font
):
    checked = configurator.check(design, asked, nearest=False)
    if warnings:
        checked = replace(checked, design=replace(checked.design, warnings=[WARNING] * warnings))
    sheet = calculation_sheet(checked, load_requirement({**asked, "name": "Drive"}))
    printed_page.set_content(sheet.replace("</style>", f"{font}</style>"))
    assert printed_page.evaluate("document.documentElement.scrollWidth") == A4_WIDTH
    assert printed_page.locator("#drawing").bounding_box()["height"] < LETTER_HEIGHT
    bottom = "node => node.getBoundingClientRect().bottom"
    assert printed_page.locator(first_page_ends).evaluate(bottom) < LETTER_HEIGHT
