PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

PANGO := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation

.PHONY: pango demo test test-all lint bench docs wheel-test

demo: .venv/.installed pango
	$(BIN)/classcheck check fixtures/cp-ferry.yaml -o out/ferry.xlsx -o out/ferry.pdf -o out/ferry.html

test: .venv/.installed-dev pango
	$(BIN)/pytest -q -n auto -m "not slow"

test-all: .venv/.installed-dev pango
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

# Only where that needs no password. Elsewhere, writing a PDF says what to install.
pango:
	@if [ "$$(id -u)" = 0 ] && command -v apt-get >/dev/null && ! dpkg -s $(PANGO) >/dev/null 2>&1; then \
	  apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $(PANGO); fi

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/.installed-%: .venv/.installed
	$(BIN)/python -m pip install -q -e ".[$*]"
	touch $@
