# libFuzzer on each front end: make fuzz [LANGUAGES=dol] [SECONDS=1200]

LANGUAGES ?= python dol
SECONDS ?= 60
FUZZ_SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

$(BUILD)/fuzz-%: $(BUILD)/tests/fuzz/%.o $(CORE_OBJECTS)
	$(CXX) $(LDFLAGS) -fsanitize=fuzzer -o $@ $^ $(LDLIBS)

.PHONY: fuzz

fuzz:
	@scripts/packages install build clang fuzz
	@$(MAKE) $(JOBS) $(LANGUAGES:%=$(BUILD)/fuzz/fuzz-%) BUILD=$(BUILD)/fuzz CXX=clang++ \
		CXXFLAGS='-O1 -gline-tables-only -fsanitize=fuzzer-no-link $(FUZZ_SANITIZERS)' LDFLAGS='$(FUZZ_SANITIZERS)'
	scripts/fuzz $(BUILD)/fuzz $(SECONDS) $(LANGUAGES)

-include $(wildcard $(BUILD)/tests/fuzz/*.d)
