#!/bin/sh
# Trunk runs this after each build. It names the page's folder by its content, as Trunk does the wasm, so that an
# index.html can only ever get the files of its own release, from any cache.
set -eu
cd "$TRUNK_STAGING_DIR"
name="page-$(cksum page-unnamed/* | LC_ALL=C sort | cksum | awk '{ printf "%08x%08x", $1, $2 }')"
mv page-unnamed "$name"
sed -i.old "s|page-unnamed/|$name/|g" index.html
rm index.html.old
