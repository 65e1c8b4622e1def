PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

PYTEST := $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist worksteal
# These need a browser, a Dask cluster, a CAD kernel or a running server, or start the program for each example of the manual.
EXTRA_TESTS := tests/test_docs.py tests/embedding/test_host.py tests/web tests/service tests/solid tests/paper tests/batch/test_running.py tests/batch/test_cluster.py

# Each worker, and every test that starts the command, would otherwise compile the package again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-extras lint benchmarks mutants

demo: $(VENV)/.core
	$(BIN)/configurator solve scenarios/conveyor.yaml

test: $(VENV)/.test
	$(PYTEST) $(addprefix --ignore=,$(EXTRA_TESTS))

test-extras: $(VENV)/.test
	$(PYTEST) $(EXTRA_TESTS)

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy mutants
	$(BIN)/lint-imports

benchmarks: $(VENV)/.test
	$(BIN)/python -m benchmarks

mutants: $(VENV)/.test
	$(BIN)/python -m mutants $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Python 3.11 or later is needed. Try: make PYTHON=python3.12 demo")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.core: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	@touch $@

$(VENV)/.test: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable ".[test]"
	@touch $@

$(VENV)/.lint: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable ".[test,lint]"
	@touch $@

# The oldest versions that pyproject.toml allows, in an environment of their own.
LOWEST ?= .venv-lowest
LOWEST_TESTS := tests/inputs/test_requirement.py tests/inputs/test_quantities.py tests/inputs/test_tables.py \
	tests/test_command_line.py tests/service/test_embedding_the_app.py tests/service/test_routes.py \
	tests/batch/test_cluster.py tests/drawing/test_dxf.py scenarios/demo.yaml

.PHONY: test-lowest
test-lowest: $(LOWEST)/.test
	$(LOWEST)/bin/python -m pytest $(LOWEST_TESTS)

$(LOWEST)/.test: pyproject.toml
	$(PYTHON) -m venv $(LOWEST)
	grep -oE '"[A-Za-z][^" ]*>=[0-9.]+"' pyproject.toml | sed -E 's/"|\[.*\]//g; s/>=/==/' > $(LOWEST)/lowest.txt
	$(LOWEST)/bin/python -m pip install --quiet --disable-pip-version-check --no-compile \
		--constraint $(LOWEST)/lowest.txt --editable ".[serve,dask]" httpx hypothesis jsonschema-rs pytest shapely
	@touch $@
