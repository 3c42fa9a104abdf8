PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP_INSTALL := -m pip install -qq --disable-pip-version-check --no-compile
INSTALL := $(BIN)/python $(PIP_INSTALL)
PINS := pyproject.toml requirements.txt .ci/constraints.txt

# Nothing is compiled at install, so Python must keep what it compiles: else each process starts twice as slowly.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test lint benchmark pins

# Options go in ARGS: make run ARGS="--port 8001"
run: $(VENV)/has-run
	@exec $(BIN)/envelope serve $(ARGS)

test: $(VENV)/has-test
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal $(ARGS)

lint: $(VENV)/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	ENVELOPE_HOME=$(VENV)/home $(BIN)/envelope makemigrations --check --dry-run

benchmark: $(VENV)/has-benchmark $(VENV)/has-energyplus
	$(BIN)/python -m benchmarks $(ARGS)

# Needs uv. Keeps the versions that still fit pyproject.toml; ARGS=--upgrade takes the newest.
COMPILE := uv pip compile --quiet --universal --python-version 3.11 --no-annotate --custom-compile-command "make pins"
pins:
	$(COMPILE) pyproject.toml $(ARGS) --output-file requirements.txt
	$(COMPILE) pyproject.toml $(ARGS) --extra test --extra lint --extra ifc --extra energyplus --extra benchmark --constraint requirements.txt --output-file .ci/constraints.txt
	$(COMPILE) benchmarks/peers/requirements.in $(ARGS) --output-file benchmarks/peers/requirements.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Envelope needs Python 3.11 or later. Name one: make run PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/has-run: $(PINS) | $(BIN)/python
	@echo "Installing Envelope into $(VENV) ..."
	@$(INSTALL) --requirement requirements.txt --editable .
	@touch $@

$(VENV)/has-benchmark: $(VENV)/has-peers

$(VENV)/has-peers: benchmarks/peers/requirements.txt | $(BIN)/python
	$(BIN)/python -m venv $(VENV)/peers
	$(VENV)/peers/bin/python $(PIP_INSTALL) --requirement $<
	@touch $@

# Needs Node.js.
$(VENV)/has-typescript: tests/clients/typescript/package-lock.json | $(BIN)/python
	npm ci --prefix $(<D) --ignore-scripts --no-audit --no-fund --loglevel error
	@touch $@

# has-NAME installs the extra of that name.
$(VENV)/has-%: $(PINS) | $(BIN)/python
	$(INSTALL) --constraint .ci/constraints.txt --editable '.[$*]'
	@touch $@
