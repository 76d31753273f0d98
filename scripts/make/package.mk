# Installation, and the source and Debian packages.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.* version = "\(.*\)";/\1/p' src/cli/help.hpp)

INSTALLED_COMPILER = $(DESTDIR)$(PREFIX)/bin/oop2wat
INSTALLED_MANUAL = $(DESTDIR)$(PREFIX)/share/man/man1/oop2wat.1
INSTALLED_COMPLETION = $(DESTDIR)$(PREFIX)/share/bash-completion/completions/oop2wat
INSTALLED_DOCS = $(DESTDIR)$(PREFIX)/share/doc/oop2wat

DISTRIBUTED := Makefile README.md docs grammar runtime-wat samples scripts src tests \
	.ci .clang-format .clang-tidy .flake8 .gitignore

.PHONY: install uninstall dist deb

install: $(COMPILER)
	install -D $(COMPILER) '$(INSTALLED_COMPILER)'
	install -D -m 644 docs/oop2wat.1 '$(INSTALLED_MANUAL)'
	install -D -m 644 scripts/completion.bash '$(INSTALLED_COMPLETION)'
	find README.md docs samples -type f ! -name '*.1' ! -name '*.pyc' \
		-exec install -D -m 644 {} '$(INSTALLED_DOCS)'/{} ';'

uninstall:
	rm -f '$(INSTALLED_COMPILER)' '$(INSTALLED_MANUAL)' '$(INSTALLED_COMPLETION)'
	rm -rf '$(INSTALLED_DOCS)'

dist:
	@mkdir -p $(BUILD)
	tar --create --gzip --file $(BUILD)/oop2wat-$(VERSION).tar.gz --sort=name --owner=0 --group=0 --numeric-owner \
		--exclude=node_modules --exclude=__pycache__ --transform='s,^,oop2wat-$(VERSION)/,S' $(DISTRIBUTED)

deb:
	@scripts/packages install build deb
	rm -rf $(BUILD)/deb
	@$(MAKE) $(JOBS) install DESTDIR=$(BUILD)/deb/root PREFIX=/usr
	scripts/pack-deb $(BUILD)/deb $(VERSION) $(BUILD)
