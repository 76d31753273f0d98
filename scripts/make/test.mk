# The tests, and the checks that run them under other builds.

TESTS := $(BUILD)/oop2wat-tests
TEST_OBJECTS := $(call objects,$(sort $(wildcard tests/harness/*.cpp tests/cli/*.cpp tests/unit/*.cpp)))

# Test code spends its time waiting for other programs, so optimising it would only slow the build.
$(TEST_OBJECTS): private override CXXFLAGS += -O0

$(TESTS): $(TEST_OBJECTS) $(CORE_OBJECTS) | $(COMPILER)
	$(CXX) $(LDFLAGS) -o $@ $^ -l:libboost_unit_test_framework.a $(LDLIBS)

.PHONY: test test-only goldens sanitize

test:
	@scripts/packages install build test clang
	@$(MAKE) $(JOBS) $(TESTS) $(NPM_PACKAGES)
	@scripts/run-tests $(BUILD)

# make test-only ONLY=programs/python/core
test-only: $(TESTS)
	$(TESTS) --report_level=short $(if $(ONLY),--run_test='$(ONLY)')

goldens: $(TESTS)
	OOP2WAT_REFRESH=1 $(TESTS) --run_test='$(or $(ONLY),golden:diagnostics)'

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

# A finding must not look like the status of a refused source, which is 1.
sanitize: export ASAN_OPTIONS := exitcode=70
sanitize: export UBSAN_OPTIONS := exitcode=70:print_stacktrace=1
sanitize:
	@$(MAKE) test BUILD=$(BUILD)/sanitize CXXFLAGS='-O1 -g1 $(SANITIZERS)' LDFLAGS='$(SANITIZERS)'

-include $(TEST_OBJECTS:.o=.d)
