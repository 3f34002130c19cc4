#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# pretend.sh RELEASE GCC
# Run inside a new root, gives it the traits of a Pi that the installer meets.
set -eu

useradd --create-home pi
echo 'pi ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/pi
echo 'Defaults !fqdn' >>/etc/sudoers.d/pi

mv /usr/bin/uname /usr/bin/uname.host
cat >/usr/bin/uname <<EOF
#!/bin/sh
case \$* in
-r) echo $1 ;;
-m) echo aarch64 ;;
*) exec uname.host "\$@" ;;
esac
EOF

# Raspberry Pi OS writes the README afresh with each kernel, from a hook of this name.
mkdir -p /boot/firmware/overlays /etc/kernel/postinst.d
echo 'dtparam=audio=on' >/boot/firmware/config.txt
echo stock >/boot/firmware/overlays/stock.dtbo
cat >/etc/kernel/postinst.d/z50-raspi-firmware <<'EOF'
#!/bin/sh
echo 'Name:   stock' >/boot/firmware/overlays/README
EOF
chmod +x /usr/bin/uname /etc/kernel/postinst.d/z50-raspi-firmware

# An older kernel, for which the driver does not build.
mkdir -p /lib/modules/6.1.0-broken/build/include
echo "\$(error These headers are broken)" >/lib/modules/6.1.0-broken/build/Makefile

# empty_package NAME ARCHITECTURE FIELD
empty_package() {
	mkdir -p "/tmp/$1/DEBIAN"
	cat >"/tmp/$1/DEBIAN/control" <<EOF
Package: $1
Version: 1
Architecture: $2
Multi-Arch: foreign
$3
Maintainer: root
Description: stands in for a package of a Pi's
EOF
	dpkg-deb --build "/tmp/$1" "$1.deb"
	{
		dpkg-deb --field "$1.deb"
		echo "Filename: ./$1.deb"
		echo "Size: $(stat -c %s "$1.deb")"
		echo "SHA256: $(sha256sum <"$1.deb" | cut -d ' ' -f 1)"
		echo
	} >>Packages
}

mkdir -p /srv/archive
cd /srv/archive
echo 'deb [trusted=yes] file:/srv/archive ./' >/etc/apt/sources.list.d/pretend.list

# The arm64 headers ask for an arm64 compiler, and the kernel for an initramfs.
empty_package stand-in all "Provides: $2, linux-initramfs-tool"
dpkg --install stand-in.deb

# Debian's own meta-packages may name a kernel that has gone, or another than the rig's.
# As a Pi's does since 6.18, the kernel's names another package first.
empty_package linux-base-pi arm64 "Section: kernel"
empty_package linux-image-pi arm64 \
	"Depends: linux-base-pi, linux-image-$1 | linux-image-$1-unsigned"
empty_package linux-headers-pi arm64 "Depends: linux-headers-$1"
