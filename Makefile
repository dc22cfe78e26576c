PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/pip install --quiet $(if $(CONSTRAINTS),--constraint $(CONSTRAINTS))
ON_EVERY_CORE := --numprocesses auto --dist worksteal

.PHONY: note lint quick test compatibility docs mutants benchmark notebooks serve site preview

note: $(VENV)/installed
	$(BIN)/clausier run calcs/examples/corrugated-detailed.toml

serve: $(VENV)/installed
	$(BIN)/clausier serve

site: $(VENV)/docs-installed node_modules/installed
	cd tools && "$(abspath $(BIN))/python" -m static_site $(if $(LESSONS),--lessons $(LESSONS))

preview: $(VENV)/docs-installed
	cd tools && "$(abspath $(BIN))/python" -m static_site --manual --lessons $(LESSONS)

lint: $(VENV)/tools-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

quick: lint
	$(BIN)/pytest $(ON_EVERY_CORE) $$(cat tests/quick.txt)

test: lint
	$(BIN)/pytest $(ON_EVERY_CORE)

# What another Python, or other versions of the libraries, could break.
compatibility: note
	$(INSTALL) --editable '.[test]'
	$(BIN)/pytest $(ON_EVERY_CORE) $$(cat tests/quick.txt tests/compatibility.txt)

docs: $(VENV)/installed
	cd tools && "$(abspath $(BIN))/python" -m manual
	cd tools && "$(abspath $(BIN))/python" -m sketches

mutants: $(VENV)/tools-installed
	$(BIN)/python tools/mutate.py

# The benchmark of the page needs what the site fetches, and no lesson.
benchmark: LESSONS = 0
benchmark: site
	$(INSTALL) --editable '.[benchmark]'
	$(BIN)/python tools/benchmark/run.py $(PARTS)

notebooks: $(VENV)/docs-installed
	$(BIN)/python tools/export_notebooks.py

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) --editable .
	touch $@

$(VENV)/docs-installed: $(VENV)/installed
	$(INSTALL) --editable '.[docs]'
	touch $@

$(VENV)/tools-installed: $(VENV)/installed
	$(INSTALL) --editable '.[dev]'
	touch $@

node_modules/installed: package-lock.json
	npm ci --no-audit --no-fund
	touch $@
