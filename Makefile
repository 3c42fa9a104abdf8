PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install -qq --disable-pip-version-check --no-compile
PINS := pyproject.toml requirements.txt .ci/constraints.txt

# Nothing is compiled at install, so Python must keep what it compiles: else each process starts twice as slowly.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test lint pins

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

# Needs uv. Keeps the versions that still fit pyproject.toml; ARGS=--upgrade takes the newest.
COMPILE := uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-annotate --custom-compile-command "make pins"
pins:
	$(COMPILE) $(ARGS) --output-file requirements.txt
	$(COMPILE) $(ARGS) --extra test --extra lint --extra ifc --extra energyplus --constraint requirements.txt --output-file .ci/constraints.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Envelope needs Python 3.11 or later. Name one: make run PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/has-run: $(PINS) | $(BIN)/python
	@echo "Installing Envelope into $(VENV) ..."
	@$(INSTALL) --requirement requirements.txt --editable .
	@touch $@

# has-NAME installs the extra of that name.
$(VENV)/has-%: $(PINS) | $(BIN)/python
	$(INSTALL) --constraint .ci/constraints.txt --editable '.[$*]'
	@touch $@
