PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

.PHONY: demo test quick lint bench generate clean

demo: .venv/installed
	$(BIN)/mokuroku demo --port $(PORT)

test: .venv/installed-dev tests/pages/node_modules
	$(BIN)/pytest -n 2 --dist loadfile

quick: .venv/installed-dev
	$(BIN)/pytest -n 2 --dist loadfile -m "not slow"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed
	$(BIN)/python -m benchmarks

generate: .venv/installed
	$(BIN)/mokuroku profile compile
	$(BIN)/python docs/generate.py

clean:
	rm -rf .venv dist tests/pages/node_modules

# Without npm the accessibility tests skip.
tests/pages/node_modules: tests/pages/package.json
	-npm install --prefix tests/pages --no-package-lock --no-audit --no-fund --silent && touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Mokuroku needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	$(BIN)/python -m compileall -q pipeline
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	$(BIN)/python -m compileall -q pipeline
	touch $@ .venv/installed
