PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test lint wheel bench accuracy sample docs

demo: $(VENV)/.installed
	$(BIN)/gatesmith demo -o output/demo

test: $(VENV)/.developing
	$(BIN)/pytest -q -n auto

lint: $(VENV)/.developing
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/gatesmith check --strict

wheel: $(VENV)/.developing
	$(BIN)/python scripts/try_wheel.py

bench: $(VENV)/.developing
	$(BIN)/python benchmarks/run.py

accuracy: $(VENV)/.developing
	$(BIN)/python benchmarks/scanning.py

docs: $(VENV)/.developing
	$(BIN)/python scripts/build_docs.py

sample: $(VENV)/.developing
	$(BIN)/python scripts/build_sample.py
	$(BIN)/python scripts/build_screens.py

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install -q -e ".[scan]"
	touch $@

$(VENV)/.developing: $(VENV)/.installed
	$(BIN)/python -m pip install -q -e ".[dev]"
	touch $@
