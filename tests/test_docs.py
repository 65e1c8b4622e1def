"""Runs the manual's examples, page by page, each page in a folder of its own."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
import yaml
from installing import ROOT, from_wheel, install

from configurator import limits
from configurator.cli import main
from configurator.designs.rows import COLUMNS

TUTORIAL = ROOT / "docs" / "tutorial.md"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n+)?^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def examples(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def is_runnable(page):
    return any(kind == "python" or "$ configurator " in body for _, kind, body in examples(page))


def run(command, folder, environment=os.environ):
    return subprocess.run(
        command, cwd=folder, capture_output=True, encoding="utf-8", env={**environment, "PYTHONUTF8": "1"}
    )


def run_console(block, folder, program):
    """Every line of output that the page shows must appear, in that order. "…" stands for anything."""
    for entry in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        line, *shown = entry.splitlines()
        words = shlex.split(line, comments=True)
        if words[0] != "configurator" or words[1] == "serve":
            continue
        arguments, target = (words[1:-2], words[-1]) if ">" in words else (words[1:], None)
        done = program(arguments)
        report = f"{line}\n{done.stdout}{done.stderr}"
        status = re.search(r"# exits (\d)", line)
        assert done.returncode == (int(status[1]) if status else 0), report
        if target:
            (folder / target).write_text(done.stdout, encoding="utf-8")
        rest = " ".join((done.stdout + done.stderr).split())
        for piece in filter(None, (" ".join(piece.split()) for text in shown for piece in text.split("…"))):
            _, found, rest = rest.partition(piece)
            assert found, f"Not printed: {piece}\n{report}"


def follow(page, folder, program, environment=os.environ):
    """Saves the page's files and runs its commands, and then its Python as one script."""
    script = ""
    for name, kind, body in examples(page):
        if named := re.match(r"# file: (\S+)", body):
            name = named[1]
        if name:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(body, encoding="utf-8")
        elif kind == "console":
            run_console(body, folder, program)
        elif kind == "python":
            script += body
    if script:
        (folder / "example.py").write_text(script, encoding="utf-8")
        done = run([sys.executable, "example.py"], folder, environment)
        assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    "page", [page for page in PAGES if is_runnable(page) and page != TUTORIAL], ids=lambda page: page.name
)
def test_examples(page, tmp_path, monkeypatch, capfd, warm_commands):
    def in_this_process(arguments):
        with pytest.raises(SystemExit) as ended:
            main(arguments)
        return subprocess.CompletedProcess(arguments, ended.value.code, *capfd.readouterr())

    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "scenarios", tmp_path / "scenarios")
    follow(page, tmp_path, in_this_process)


def test_a_wheel_installed_elsewhere_does_the_tutorial_in_an_empty_folder(tmp_path):
    wheel, site, folder = from_wheel(tmp_path), tmp_path / "site", tmp_path / "empty"
    environment = install(wheel, site)
    folder.mkdir()
    installed = shutil.which("configurator", path=site / "bin")
    follow(TUTORIAL, folder, lambda arguments: run([installed, *arguments], folder, environment), environment)
    assert f'pip install "{wheel.name}[pdf]"' in TUTORIAL.read_text(encoding="utf-8")
    shown = next(body for _, kind, body in examples(TUTORIAL) if kind == "yaml")
    assert yaml.safe_load(shown) == yaml.safe_load((folder / "conveyor.yaml").read_text(encoding="utf-8"))
    assert (folder / "quote.pdf").read_bytes().startswith(b"%PDF-")


def prose(page):
    """Without the examples, whose comments would pass for headings."""
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def links(page):
    return re.findall(r"\]\((?!http)([^)#]*)(?:#([^)]+))?\)", prose(page))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in links(page):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.+)$", prose(path), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}


def test_the_readme_leads_to_every_page():
    readme, *pages = PAGES
    assert set(pages) <= {ROOT / target for target, _ in links(readme)}


def test_the_columns_of_a_csv_result_are_listed_in_their_order():
    section = prose(ROOT / "docs" / "commands.md").partition("### CSV")[2].partition("\n## ")[0]
    names = "".join(re.findall(r"^\|(.*?)\|", section, re.MULTILINE))
    assert re.findall(r"`(\w+)`", names) == list(COLUMNS)


def test_every_limit_is_documented_with_its_value():
    rows = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8").splitlines()
    for name, value in vars(limits).items():
        if name.isupper():
            assert any(f"`{name}`" in row and f" {value:,} " in row for row in rows), name
