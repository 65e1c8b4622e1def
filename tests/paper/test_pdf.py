"""The PDFs, read back by another library than the one that wrote them."""

import io
import json
import sys
from base64 import b64decode
from html.parser import HTMLParser
from importlib.resources import files
from xml.etree import ElementTree

import pytest
from configurators import built_in
from pypdf import PdfReader, PdfWriter

from configurator import InputError
from configurator.cli import main
from configurator.outputs.calculation_sheet import calculation_sheet
from configurator.outputs.drawing import draw_svg
from configurator.outputs.pdf import Letterhead, quote_pdf, sheet_pdf
from configurator.outputs.pdf.typesetting import _views
from configurator.quoting.saved import quote_record

UNIT = "helical_unit:RCV%20352-29.45"
JAPANESE = "株式会社サンプル精密機械製作所"
MARKUP = '#read("main.typ") *b* $x$ <b>y</b> ]] \\u{41} // -- "q"'
LONG = "W" * 300
DOT = b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC"
)


def squeezed(text):
    return "".join(text.split())


def pages(pdf):
    return PdfReader(io.BytesIO(pdf)).pages


def text_of(pdf):
    return squeezed("".join(page.extract_text() for page in pages(pdf)))


@pytest.fixture
def pdf_of(shop, conveyor):
    def make(offer, design=UNIT, letterhead=None, **changes):
        asked = shop.requirement(conveyor | changes)
        return quote_pdf(shop.quote(asked, design, offer=offer), asked, letterhead=letterhead)

    return make


def test_a_quote_has_the_offer_the_prices_and_the_selection(pdf_of):
    offer = {"seller": "Works\nRoad 1", "number": "Q-7", "date": "2027-03-01", "validity": 30, "discount": 4}
    first, second = (squeezed(page.extract_text()) for page in pages(pdf_of(offer, quantity=2)))
    # 2 × 1412.50 = 2825.00, less 113.00.
    for words in (
        "Works Road 1",
        "Q-7",
        "Valid until 2027-03-31",
        "2,825.00",
        "−113.00",
        "EUR 2,712.00",
        "Varmec",
    ):
        assert squeezed(words) in first
    # 1450 / 29.45 = 49.24 rpm.
    for words in (
        "Output speed 49.24 rpm",
        "Service factor 1.25",
        "light",
        "Schematic, not to scale",
    ):
        assert squeezed(words) in second


def test_the_sellers_notes_stay_with_the_seller(shop, conveyor, pdf_of):
    assert any("private-prices" in note for note in shop.quote(conveyor, UNIT).notes)
    pdf = pdf_of({})
    assert "private-prices" not in text_of(pdf) + json.dumps(quote_record(pdf))


def test_a_missing_price_is_never_a_total(pdf_of):
    text = text_of(pdf_of({"discount": 5}, "worm_unit:NRV-P090-30"))
    assert "Totalonrequest" in text and "nothermalrating" in text.lower()


def test_an_unverified_design_says_so_on_the_first_page(shop):
    asked = {
        "ratio": 2,
        "input_speed": 100,
        "output_torque": 1,
        "families": ["screw_pair"],
        "shafts": "parallel",
    }
    design = shop.solve(asked, limit=1, explain=False, recommend=False).unverified[0]
    first = pages(quote_pdf(shop.quote(asked, design), shop.requirement(asked)))[0].extract_text()
    assert "Unverified" in first and squeezed(design.to_confirm[0].message[1:]) in squeezed(first)


@pytest.mark.parametrize(
    "words", [JAPANESE, MARKUP, LONG, "Привет Łódź Nguyễn 한국 齿轮"], ids=lambda text: text[:6]
)
def test_text_stays_text_and_on_the_page(pdf_of, words):
    pdf = pdf_of({"seller": words, "customer": words, "terms": words}, name=words)
    assert text_of(pdf).count(squeezed(words)) >= 4
    # A W is 0.944 of its size wide, so at 7.5 pt or more no line of 504 pt holds 72.
    assert not any("W" * 72 in page.extract_text() for page in pages(pdf))


def test_long_terms_run_on_to_further_pages(pdf_of):
    text = text_of(pdf_of({"terms": [f"Clause {number}." for number in range(200)]}))
    assert all(f"Clause{number}." in text for number in range(200))


def test_fonts_are_ours_and_embedded(pdf_of):
    fonts = [
        font.get_object()
        for page in pages(pdf_of({"customer": JAPANESE}))
        for font in page["/Resources"]["/Font"].values()
    ]
    assert {font["/BaseFont"].partition("+")[2].partition("-")[0] for font in fonts} == {
        "Arimo",
        "NotoSansCJKjp",
    }
    for font in fonts:
        assert any(key.startswith("/FontFile") for key in font["/DescendantFonts"][0]["/FontDescriptor"])


@pytest.mark.parametrize("letter", ["ไ", "🦖", "\U000f0000"])
def test_a_character_that_no_font_has_is_refused(pdf_of, letter):
    with pytest.raises(InputError, match=f"U\\+{ord(letter):04X}.*Works.*--font"):
        pdf_of({"customer": f"Works {letter}"})


def test_the_letterhead(pdf_of):
    fonts = [next(files("fontpkg_arimo").joinpath("files").iterdir())]
    page = pages(pdf_of({}, letterhead=Letterhead(DOT, "#f00", "letter", fonts)))[0]
    assert (page.mediabox.width, page.mediabox.height) == (612, 792)
    assert [each.get_object()["/Width"] for each in page["/Resources"]["/XObject"].values()] == [1]
    assert b"1 0 0 scn" in page.get_contents().get_data()


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"logo": b"no picture"}, "logo"),
        ({"logo": DOT[:45]}, "logo"),
        ({"colour": "blue"}, "colour"),
        ({"paper": "a3"}, "paper"),
        ({"fonts": [__file__]}, "font"),
    ],
)
def test_a_bad_letterhead(pdf_of, given, field):
    with pytest.raises(InputError) as caught:
        pdf_of({}, letterhead=Letterhead(**given))
    assert caught.value.field == field


def test_the_same_quote_gives_the_same_bytes(pdf_of):
    assert pdf_of({"date": "2027-03-01"}) == pdf_of({"date": "2027-03-01"})


def test_a_pdf_is_checked_again(shop, pdf_of, tmp_path):
    saved = tmp_path / "quote.pdf"
    PdfWriter(clone_from=io.BytesIO(pdf_of({"customer": JAPANESE}))).write(saved)  # as an editor saves it
    again = shop.recheck(saved)
    assert again.holds and again.quote.offer.customer == JAPANESE
    changes = built_in().recheck(quote_record(saved.read_bytes())).changes
    assert ("price", "1412.50 EUR", None) in [(each.kind, each.before, each.after) for each in changes]


def test_what_is_no_pdf_quote(shop, conveyor, pdf_of, tmp_path):
    sheet = sheet_pdf(shop.check(UNIT, conveyor), shop.requirement(conveyor))
    for content, words in ((sheet, "no attached"), (pdf_of({})[:2000], "damaged")):
        (tmp_path / "q.pdf").write_bytes(content)
        with pytest.raises(InputError, match=f"q.pdf: .*{words}"):
            shop.recheck(tmp_path / "q.pdf")
    with pytest.raises(InputError, match="not a quote"):
        quote_record(b"q.pdf")


class Texts(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = set()
        self.feed(html.partition("<body>")[2])

    def handle_data(self, data):
        if self.lasttag not in ("title", "desc"):  # of a drawing, for those who cannot see it
            self.found.add(squeezed(data).lower())


def test_the_sheet_says_all_that_the_html_one_does(shop):
    asked = shop.requirement({"name": JAPANESE + MARKUP, "ratio": 6, "input_speed": 300, "output_torque": 20})
    report = shop.check("planetary:20:40:100:4:planetary:1.5:KSS1.5-20:KSSA1.5-40:KSI1.5-100", asked)
    printed, shown = text_of(sheet_pdf(report, asked)).lower(), Texts(calculation_sheet(report, asked)).found
    assert len(shown) > 300
    assert [text for text in shown if text not in printed] == []


@pytest.fixture
def run(conveyor, prices, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "asked.json").write_text(json.dumps(conveyor))

    def run(*words):
        with pytest.raises(SystemExit) as exit:
            main([*words, "--catalog", str(prices)])
        return exit.value.code, "".join(capsys.readouterr())

    return run


def test_the_commands(run, tmp_path):
    (tmp_path / "house.yaml").write_text("seller: Works\ncustomer: Nobody\n")
    offer = ["--offer", "house.yaml", "--customer", "Mill", "--customer", "Lane 2", "--discount", "4"]
    assert run("quote", "asked.json", *offer, "-o", "q.pdf")[0] == 0
    assert run("quote", "--recheck", "q.pdf", "-o", "again.pdf") == (
        0,
        "The quote holds. The design is valid.\n",
    )
    text = text_of((tmp_path / "again.pdf").read_bytes())
    assert all(words in text for words in ("Works", "MillLane2", "1,356.00")) and "Nobody" not in text
    assert run("sheet", "asked.json", "--units", "inch", "-o", "s.pdf")[0] == 0
    assert "lbf·in" in text_of((tmp_path / "s.pdf").read_bytes())
    assert (
        run("quote", "asked.json", "--colour", "#123")[0]
        == run("quote", "--recheck", "q.pdf", *offer)[0]
        == 2
    )


def test_without_the_extra(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    status, said = run("quote", "asked.json", "-o", "q.pdf")
    assert status == 2 and "gear-configurator[pdf]" in said


def test_a_tall_drawing_is_parted_in_two_with_nothing_lost(shop):
    design = "+".join(["planetary:20:40:100:4:planetary:1.5:KSS1.5-20:KSSA1.5-40:KSI1.5-100"] * 3)
    svg = draw_svg(shop.design({"ratio": 216}, design), tables=False)
    boxes = (ElementTree.fromstring(each).get("viewBox").split() for each in (svg, *_views(svg)))
    (_, height), (top, first), (start, second) = ((float(box[1]), float(box[3])) for box in boxes)
    assert top == 0 and start - first == pytest.approx(6) and start + second == pytest.approx(height)
    assert 0.3 < first / height < 0.7
