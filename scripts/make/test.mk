# The tests.

TESTS := $(BUILD)/oop2wat-tests
TEST_OBJECTS := $(call objects,$(sort $(wildcard tests/harness/*.cpp tests/cli/*.cpp tests/unit/*.cpp)))

# Test code spends its time waiting for other programs, so optimising it would only slow the build.
$(TEST_OBJECTS): private override CXXFLAGS += -O0

$(TESTS): $(TEST_OBJECTS) $(CORE_OBJECTS) | $(COMPILER)
	$(CXX) $(LDFLAGS) -o $@ $^ -l:libboost_unit_test_framework.a $(LDLIBS)

.PHONY: test test-only goldens

test:
	@scripts/packages install build test clang
	@$(MAKE) $(JOBS) $(TESTS) $(NPM_PACKAGES)
	@scripts/run-tests $(BUILD)

# make test-only ONLY=programs/python/core
test-only: $(TESTS)
	$(TESTS) --report_level=short $(if $(ONLY),--run_test='$(ONLY)')

goldens: $(TESTS)
	OOP2WAT_REFRESH=1 $(TESTS) --run_test='$(or $(ONLY),golden:diagnostics)'

-include $(TEST_OBJECTS:.o=.d)
