PYTHON ?= python3
BIN := .venv/bin
FOLDERS := reference checks proofs formats analysis audit cli

# A strict editable install links each source file, so it is redone when the list of files changes.
SOURCES := $(sort $(shell find $(FOLDERS) -name '*.py' -o -name '*.v') $(wildcard audit/report/templates/*))
INSTALLED := .venv/installed-$(firstword $(shell echo $(SOURCES) | cksum))
INSTALL := $(BIN)/python -m pip install --quiet --config-settings editable_mode=strict --editable
PYTEST := $(BIN)/pytest --numprocesses logical --dist worksteal
APT = $(if $(filter 0,$(shell id -u)),,sudo) apt-get -qq
CORES := $(shell getconf _NPROCESSORS_ONLN)
COQ_PACKAGES := coq libcoq-mathcomp-ssreflect libcoq-mathcomp-algebra libcoq-mathcomp-zify

.PHONY: audit proofs record compiled kernel-check model-tests coq errata test test-long lint benchmark benchmark-sweeps mutation peers install

audit: install
	@$(BIN)/unateness audit

proofs: compiled
	$(MAKE) --no-print-directory --jobs 2 kernel-check model-tests
	$(BIN)/python -m unateness.proofs.coq.build record proofs/coq

# The same record, without the kernel's second check and the tests: for trying another Coq.
record: compiled
	$(BIN)/python -m unateness.proofs.coq.build record proofs/coq

compiled: coq install
	$(BIN)/python -m unateness.proofs.coq.build generate proofs/coq
	$(MAKE) --no-print-directory --jobs $(CORES) --directory proofs/coq

kernel-check:
	$(MAKE) --no-print-directory --directory proofs/coq .checked

model-tests:
	$(BIN)/pytest -m coq tests/proofs/coq

coq:
	@sh proofs/coq/supported.sh; status=$$?; \
	if [ $$status = 1 ] && command -v apt-get >/dev/null; then \
	    $(APT) update; $(APT) install --yes --no-install-recommends $(COQ_PACKAGES) >/dev/null; \
	    sh proofs/coq/supported.sh; status=$$?; \
	fi; \
	[ $$status != 1 ] || echo "Coq or MathComp is missing: proofs/coq/unateness.opam says what to install" >&2; \
	exit $$status

errata: install
	$(BIN)/unateness audit --report build/report
	cp build/report/errata.md docs/errata.md
	$(BIN)/python -m unateness.audit.algorithm.page docs/algorithm.md

test: install
	$(PYTEST)

test-long: .venv/dev install
	$(PYTEST) -m long

lint: .venv/dev install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy $(FOLDERS:%=-p unateness.%)
	$(BIN)/mypy benchmarks experiments tests/mutation .ci/import_rule.py
	$(BIN)/mypy examples
	$(BIN)/python .ci/import_rule.py

benchmark: install
	$(BIN)/python benchmarks/waiting_time.py
	$(BIN)/python benchmarks/conform_budget.py

benchmark-sweeps: build/peers/installed install
	$(BIN)/python benchmarks/sweep_speed.py build/peers/bin/python

peers: build/peers/installed install
	command -v berkeley-abc || { $(APT) update; $(APT) install --yes --no-install-recommends berkeley-abc; }
	build/peers/bin/python -W ignore examples/peers/direct_calls.py
	build/peers/bin/python examples/peers/table.py $(BIN)/unateness

build/peers/installed: examples/peers/requirements.txt
	$(PYTHON) -m venv build/peers
	build/peers/bin/python -m pip install --quiet --requirement $<
	@touch $@

mutation: proofs
	$(BIN)/python tests/mutation/mutation.py

install: $(INSTALLED)

$(INSTALLED): pyproject.toml $(if $(wildcard build/__editable__*),,.FORCE) | $(BIN)/python
	$(INSTALL) '.[test]'
	@rm -f .venv/installed-*
	@touch $@

.venv/dev: pyproject.toml | $(BIN)/python
	$(INSTALL) '.[dev]'
	@touch $@

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.PHONY: .FORCE
.FORCE:
