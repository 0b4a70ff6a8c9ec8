PYTHON ?= python3
# Without bytecode, each of the processes that the tests start would compile the package again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo docs test browser coverage lint simulate fuzz mutate soak bench

demo: .venv-demo/installed
	.venv-demo/bin/campaign demo

docs: .venv/installed
	.venv/bin/python -m tests.options_page

test: .venv/installed
	.venv/bin/pytest -q -n auto --dist worksteal -m 'not browser'

browser: .venv/installed
	.venv/bin/pytest -q -n auto -m browser

coverage: .venv/installed
	.venv/bin/pytest -q -n auto --cov --cov-report=term --cov-report=html

lint: .venv/installed
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

simulate: .venv/installed
	.venv/bin/pytest -q -n auto -rP --campaigns=700 -m simulation

fuzz: .venv/installed
	.venv/bin/pytest -q -n auto --hypothesis-profile=fuzz tests/test_fuzz.py

mutate: .venv/installed
	.venv/bin/pip install -q -e '.[mutate]'
	.venv/bin/python tests/mutate.py $(ONLY)

soak: .venv/installed
	.venv/bin/pytest -q -n auto --kills=200 tests/store/test_store_crashes.py
	.ci/with-postgres --restartable .venv/bin/pytest -q tests/store/test_store_crashes.py

bench: .venv/installed
	.venv/bin/pip install -q -e '.[bench]'
	.ci/with-postgres .venv/bin/python -m benchmarks

.venv-demo/installed: pyproject.toml
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/pip install -q -e .
	touch $@

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	.venv/bin/pip install -q -e '.[dev,pdf,postgres,sign]'
	touch $@
