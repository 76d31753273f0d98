# The tests and the fuzzers under AddressSanitizer and UBSan. One build serves both.

LANGUAGES ?= python dol
SECONDS ?= 60

SANITIZERS := -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all
SANITIZED := BUILD=$(BUILD)/sanitize CXX=clang++ CXXFLAGS='-O1 -gline-tables-only $(SANITIZERS)' \
	LDFLAGS='$(SANITIZERS)' ALLOCATOR=

$(BUILD)/fuzz-%: $(BUILD)/tests/fuzz/%.o $(BUILD)/tests/fuzz/mutate.o $(CORE_OBJECTS)
	$(CXX) $(LDFLAGS) -fsanitize=fuzzer -o $@ $^ $(LDLIBS)

.PHONY: sanitize fuzz

# A finding must not look like the status of a refused source, which is 1.
sanitize: export ASAN_OPTIONS := exitcode=70
sanitize: export UBSAN_OPTIONS := exitcode=70:print_stacktrace=1
sanitize:
	@scripts/packages install build clang sanitize
	@$(MAKE) $(JOBS) $(if $(ONLY),test-only,test) $(SANITIZED)

fuzz:
	@scripts/packages install build clang sanitize
	@$(MAKE) $(JOBS) $(LANGUAGES:%=$(BUILD)/sanitize/fuzz-%) $(SANITIZED)
	scripts/fuzz $(BUILD)/sanitize $(SECONDS) $(LANGUAGES)

-include $(wildcard $(BUILD)/tests/fuzz/*.d)
