BUILD ?= build
CXXFLAGS ?= -O2
WARNINGS := -Wall -Wextra
COMPILE = $(CXX) -std=c++20 $(WARNINGS) $(CXXFLAGS) -Isrc -I. -MMD -MP
LDLIBS := -lboost_program_options -lfmt -lutf8proc -lwabt -lpthread

SOURCES := $(shell find src -name '*.cpp')
EMBEDDED := $(shell find runtime-wat src -name '*.wat' -o -name '*.py' -o -name '*.dol' \
	-o -name '*.js' -o -name '*.mjs' -o -name '*.css' -o -name '*.html' 2>/dev/null)
OBJECTS := $(SOURCES:%.cpp=$(BUILD)/%.o) $(BUILD)/embedded.o

$(BUILD)/oop2wat: $(OBJECTS)
	$(CXX) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/%.o: %.cpp
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/embedded.o: $(EMBEDDED) scripts/embed
	@mkdir -p $(@D)
	scripts/embed $(EMBEDDED) > $(BUILD)/embedded.cpp
	$(COMPILE) -c $(BUILD)/embedded.cpp -o $@

-include $(OBJECTS:.o=.d)
