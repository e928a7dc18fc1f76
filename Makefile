# Needs Python 3.11+, Node 20+ and make. Everything else is installed inside the checkout.
PYTHON ?= python3
PORT ?= 8000
UV := .tools/bin/uv
BIN := .venv/bin
# For Binaryen and geckodriver, where .ci/run or `make tools` has installed them.
CONDA := $(CURDIR)/.tools/conda
export PATH := $(CONDA)/bin:$(PATH)

.PHONY: serve build release test test-engines lint bench browser tools

serve: build
	$(BIN)/python -m sitegen.server site --port $(PORT)

build: .venv/.site node_modules/.installed
	$(BIN)/python build_tables.py
	NO_MKDOCS_2_WARNING=1 $(BIN)/mkdocs build --strict
	$(BIN)/python -m sitegen.finish $(FINISH)

# The same, with the runtime checked and the smallest Brotli files.
release: FINISH := --release
release: build

test: .venv/.dev build browser
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

# Firefox and WebKit. See .ci/run for what they need.
test-engines: .venv/.dev build
	xvfb-run -a dbus-run-session $(BIN)/pytest tests/engines/test_*.py

lint: .venv/.dev node_modules/.installed
	$(BIN)/ruff check --no-cache .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npx --no-install biome ci .
	npx --no-install tsc --project tsconfig.json
	npx --no-install tsc --project tsconfig.workers.json

bench: .venv/.dev tools release browser
	$(BIN)/python -m benchmarks.site
	$(BIN)/python -m benchmarks.project
	OPENPYXL_LXML=False $(BIN)/python -m benchmarks.schedule

browser: .venv/.dev
	$(BIN)/python -m benchmarks.chromium

# Debian has none of these. With Binaryen, a build splits the interpreter.
tools: $(CONDA)/bin/wasm-split

$(CONDA)/bin/wasm-split: | $(UV)
	micromamba create --yes --quiet --prefix $(CONDA) --override-channels --channel conda-forge \
	  binaryen=121 geckodriver actionlint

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
