# Formatters and linters. Programs that are the compiler's input are not linted.

files_in = $(sort $(shell find $(wildcard $(1)) -name node_modules -prune -o -type f \( $(2) \) -print))
scripts_for = $(shell grep -rlE --exclude-dir=node_modules '^\#!/usr/bin/env $(1)' scripts .ci $(wildcard tests/bench))

CXX_FILES = $(call files_in,src grammar tests/harness tests/cli tests/unit tests/fuzz,-name '*.[ch]pp')
PYTHON_FILES = $(sort $(call files_in,scripts,-name '*.py') $(wildcard tests/bench/*.py) $(call scripts_for,python3))
SHELL_FILES = $(call scripts_for,bash) scripts/completion.bash
NPM_BIN := tests/node_modules/.bin

# clang-tidy reads the same joined units as the build, so each header is parsed once a folder.
TIDY_STAMPS := $(patsubst %.o,%.tidy,$(filter-out %/embedded.o,$(CORE_OBJECTS)) $(CLI_OBJECTS))
TIDY = clang-tidy --quiet --config-file=.clang-tidy $< -- $(STANDARD) -Wall -Wextra -Isrc -I. 2>&1 \
	| awk '!/ warnings? generated/ { print; found = 1 } END { exit found }'
LINTERS := lint-format lint-python lint-javascript lint-shell lint-manual lint-tidy

.PHONY: lint format $(LINTERS)

lint:
	@scripts/packages install build lint
	@$(MAKE) $(JOBS) --keep-going --output-sync $(LINTERS)

format:
	@clang-format -i $(CXX_FILES)

lint-format:
	@clang-format --dry-run --Werror $(CXX_FILES)

lint-python:
	@flake8 $(PYTHON_FILES)
	@MYPYPATH=scripts mypy --strict --scripts-are-modules --cache-dir=$(BUILD)/mypy $(PYTHON_FILES)

lint-javascript: $(NPM_PACKAGES)
	@$(NPM_BIN)/eslint --config tests/eslint.config.mjs --ignore-pattern $(BUILD) .
	@$(NPM_BIN)/tsc --project tests/tsconfig.json

lint-shell:
	@shellcheck $(SHELL_FILES)

lint-manual:
	@! groff -man -ww -z docs/oop2wat.1 2>&1 | grep .

lint-tidy: $(TIDY_STAMPS)

$(patsubst %.o,%.tidy,$(call objects,$(CXX17_SOURCES))): private STANDARD := -std=c++17

# An object is rebuilt when any header that it reads changes, so it stands for them here.
$(BUILD)/%/folder.tidy: $(BUILD)/%/folder.cpp $(BUILD)/%/folder.o .clang-tidy
	@echo clang-tidy $* && $(TIDY) && touch $@

$(BUILD)/%.tidy: %.cpp $(BUILD)/%.o .clang-tidy
	@echo clang-tidy $< && $(TIDY) && touch $@
