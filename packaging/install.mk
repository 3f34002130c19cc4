# SPDX-License-Identifier: GPL-2.0-only
# Packaging and installing. The top-level Makefile includes this.

VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
DKMS_SOURCE = $(DESTDIR)/usr/src/dotpanel-$(VERSION)

deb:
	@packaging/build-debs build/deb
	@ls build/deb/*.deb

ifeq ($(DESTDIR),)
install:
	@packaging/install $(KVER)

uninstall:
	@packaging/uninstall
else
install: files-driver files-dotctl files-python

uninstall:
	$(error With DESTDIR there is nothing to undo but that directory)
endif

files-driver: dtbs
	for file in Kbuild $$(find drivers -name '*.[ch]' -o -name '*.mk'); do \
		install -D -m 644 $$file "$(DKMS_SOURCE)/$$file" || exit; done
	sed 's/@VERSION@/$(VERSION)/' packaging/dkms.conf >build/dkms.conf
	install -m 644 build/dkms.conf "$(DKMS_SOURCE)"
	install -D -m 644 -t "$(DESTDIR)/usr/share/dotpanel/overlays" $(DTBOS) build/dts/README
	install -D -m 644 -t "$(DESTDIR)/usr/lib/udev/rules.d" packaging/60-dotpanel.rules
	install -D -t "$(DESTDIR)/usr/libexec/dotpanel" packaging/assign-console \
		packaging/boot-overlays packaging/check-headers packaging/dkms-modules
	install -D -t "$(DESTDIR)/etc/kernel/postinst.d" packaging/zz-dotpanel

files-dotctl:
	$(MAKE) -C tools/dotctl install DESTDIR="$$(realpath -m "$(DESTDIR)")" PREFIX=/usr
	install -D -m 644 -t "$(DESTDIR)/usr/lib/systemd/system" tools/dotctl/*/*.service
	install -D -m 644 -t "$(DESTDIR)/usr/share/doc/dotctl/examples" tools/dotctl/bridge/*.conf
	install -m 644 -t "$(DESTDIR)/usr/lib/systemd/system" tools/projects/*.service
	install -m 644 -t "$(DESTDIR)/usr/share/man/man1" tools/projects/dotpanel-projects.1
	for name in clock now-playing server; do \
		install -t "$(DESTDIR)/usr/bin" tools/projects/dotpanel-$$name && \
		ln -sf dotpanel-projects.1 "$(DESTDIR)/usr/share/man/man1/dotpanel-$$name.1" || exit; \
	done

files-python:
	install -D -m 644 -t "$(DESTDIR)/usr/lib/python3/dist-packages/dotpanel" \
		tools/python/dotpanel/*.py tools/python/dotpanel/py.typed

.PHONY: deb install uninstall files-driver files-dotctl files-python
