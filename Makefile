# `make` builds build/oop2wat. docs/development.md describes the other targets.

BUILD ?= build
OPTIMIZATION := -O2
CXXFLAGS ?= $(OPTIMIZATION)
WARNINGS := -Wall -Wextra $(if $(WERROR),-Werror)
STANDARD := -std=c++20
COMPILE = $(CXX) $(STANDARD) $(WARNINGS) $(CPPFLAGS) $(CXXFLAGS) -Isrc -I. -MMD -MP
LDLIBS := -Wl,-Bstatic -lboost_program_options -lutf8proc -lwabt -Wl,-Bdynamic -lfmt -pthread
# On a large program, this takes up to a third less time than the C library's. `ALLOCATOR=` builds without it.
ALLOCATOR ?= -l:libjemalloc_pic.a
COMPILER := $(BUILD)/oop2wat
NPM_PACKAGES := tests/node_modules/.package-lock.json

SOURCES := $(sort $(shell find src -name '*.cpp'))
CLI_SOURCES := $(filter src/cli/%,$(SOURCES))
CORE_SOURCES := $(filter-out $(CLI_SOURCES),$(SOURCES))
EMBEDDED := $(sort $(shell find $(wildcard runtime-wat) src -name '*.wat' -o -name '*.py' -o -name '*.dol' \
	-o -name '*.js' -o -name '*.mjs' -o -name '*.css' -o -name '*.html'))

# wabt's interpreter header does not compile as C++20.
CXX17_SOURCES := $(filter src/host/interpreter%,$(SOURCES))

objects = $(patsubst %.cpp,$(BUILD)/%.o,$(1))

ifdef QUICK
# One object a file: the least work after an edit.
CORE_OBJECTS := $(call objects,$(CORE_SOURCES))
CLI_OBJECTS := $(call objects,$(CLI_SOURCES))
else
# One object a folder, over a precompiled header: the least work from clean. The grammars are the
# slowest files, so they stay apart and start first.
APART := $(shell grep -l 'include "grammar/' $(CORE_SOURCES)) $(CXX17_SOURCES)
JOINED := $(filter-out $(APART),$(CORE_SOURCES))
CORE_OBJECTS := $(call objects,$(APART)) $(patsubst %/,$(BUILD)/%/folder.o,$(sort $(dir $(JOINED))))
CLI_OBJECTS := $(BUILD)/src/cli/folder.o
PRECOMPILED := $(BUILD)/precompiled.hpp.gch
endif
CORE_OBJECTS += $(BUILD)/embedded.o

# Rewrites the target only when its text changes, so that what depends on it is rebuilt only then.
update = mkdir -p $(@D) && $(1) > $@.new && if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

# Targets that install packages first start a second make, which uses every core unless told otherwise.
JOBS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))
MAKEFLAGS += --no-print-directory
export OOP2WAT := $(abspath $(COMPILER))

.PHONY: all clean demo lessons bench FORCE
.DELETE_ON_ERROR:

all: $(COMPILER)

$(COMPILER): $(CORE_OBJECTS) $(CLI_OBJECTS)
	$(CXX) $(LDFLAGS) -o $@ $^ $(ALLOCATOR) $(LDLIBS)

$(call objects,$(CXX17_SOURCES)): private STANDARD := -std=c++17

# Little of a run is spent in these folders, and much of a build would be, on the libraries' templates.
$(patsubst %,$(BUILD)/src/%/folder.o,cli driver explain host): private OPTIMIZATION := -O1

$(BUILD)/%.o: %.cpp | $(BUILD)/packages-present
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

# Naming these keeps them from being intermediate files, whose FORCE would rebuild every object each time.
$(patsubst %.o,%.cpp,$(filter %/folder.o,$(CORE_OBJECTS) $(CLI_OBJECTS))): $(BUILD)/%/folder.cpp: FORCE
	@$(call update,printf '#include "%s"\n' $(filter $(wildcard $*/*.cpp),$(JOINED) $(CLI_SOURCES)))

$(BUILD)/%/folder.o: $(BUILD)/%/folder.cpp $(PRECOMPILED)
	$(COMPILE) -include $(basename $(PRECOMPILED)) -c $< -o $@

$(BUILD)/precompiled.hpp.gch: src/support/precompiled.hpp | $(BUILD)/packages-present
	@cp $< $(basename $@)
	$(COMPILE) -x c++-header $(basename $@) -o $@

$(BUILD)/embedded.list: FORCE
	@$(call update,echo $(EMBEDDED))

$(BUILD)/embedded.cpp: $(BUILD)/embedded.list $(EMBEDDED) scripts/embed
	@scripts/embed $(EMBEDDED) > $@

$(BUILD)/embedded.o: $(BUILD)/embedded.cpp | $(BUILD)/packages-present
	$(COMPILE) -c $< -o $@

$(BUILD)/packages-present:
	@scripts/packages check build
	@mkdir -p $(@D) && touch $@

$(NPM_PACKAGES): tests/package-lock.json
	@echo "Installing the npm packages of tests/package.json"
	npm ci --prefix tests --no-audit --no-fund

demo:
	@scripts/packages install build
	@$(MAKE) $(JOBS) all
	@scripts/demo

lessons: $(COMPILER)
	scripts/lessons $(BUILD)/lessons

bench:
	@scripts/packages install build test clang
	@$(MAKE) $(JOBS) all $(NPM_PACKAGES)
	tests/bench/run

clean:
	rm -rf $(BUILD)

include scripts/make/*.mk

-include $(CORE_OBJECTS:.o=.d) $(CLI_OBJECTS:.o=.d)
