# Needs Python 3.11+, Node 20+ and make. Everything else is installed inside the checkout.
PYTHON ?= python3
PORT ?= 8000
UV := .tools/bin/uv
BIN := .venv/bin

.PHONY: serve build test test-engines lint bench released browser

serve: build
	$(BIN)/python -m sitegen.server site --port $(PORT)

build: .venv/.site node_modules/.installed
	$(BIN)/python build_tables.py
	NO_MKDOCS_2_WARNING=1 $(BIN)/mkdocs build --strict
	$(BIN)/python -m sitegen.finish

test: .venv/.dev build browser
	$(BIN)/pytest

# Firefox and WebKit. See .ci/run for what they need.
test-engines: .venv/.dev build
	PATH="$(CURDIR)/.tools/conda/bin:$$PATH" xvfb-run -a dbus-run-session $(BIN)/pytest tests/engines/test_*.py

lint: .venv/.dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npx --no-install biome ci .
	npx --no-install tsc --project tsconfig.json
	npx --no-install tsc --project tsconfig.workers.json

bench: .venv/.dev build browser
	$(BIN)/python -m benchmarks.site
	$(BIN)/python -m benchmarks.project
	$(BIN)/python -m benchmarks.schedule

# Add today's pages, anchors and names to those that must keep working.
released: .venv/.dev build
	$(BIN)/python -m tests.released.names

browser: .venv/.dev
	$(BIN)/python -m benchmarks.chromium

$(UV):
	$(PYTHON) -m venv .tools
	.tools/bin/pip install --quiet uv==0.13.15

.venv/.site: uv.lock pyproject.toml | $(UV)
	$(UV) sync --frozen --inexact --python .tools/bin/python --no-default-groups --group site
	touch $@

.venv/.dev: .venv/.site
	$(UV) sync --frozen --python .tools/bin/python
	touch $@

# npm checks each package, Pyodide too, against its hash in the lock file.
node_modules/.installed: package-lock.json
	npm ci --no-audit --no-fund
	touch $@
