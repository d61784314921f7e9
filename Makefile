PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: demo test lint bench docs wheel-test

demo: .venv/.installed
	$(BIN)/classcheck check fixtures/cp-ferry.yaml -o out/ferry.xlsx -o out/ferry.pdf -o out/ferry.html

test: .venv/.installed-dev
	$(BIN)/pytest -q -n auto

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.installed-bench
	$(BIN)/python -m benchmarks

docs: .venv/.installed
	$(BIN)/python -m tools.reference

wheel-test: .venv/.installed-dev
	$(BIN)/python -m tools.try_install

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/.installed-%: .venv/.installed
	$(BIN)/python -m pip install -q -e ".[$*]"
	touch $@
