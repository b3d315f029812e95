#!/usr/bin/env python3
"""Rebuilds assets/fonts. Needs fonttools and Debian's fonts-inter, -jetbrains-mono, -dejavu-core."""

from pathlib import Path

from fontTools import subset

SYSTEM = Path("/usr/share/fonts")
TARGET = Path(__file__).resolve().parent.parent / "assets" / "fonts"
LATIN = [*range(0x20, 0x7F), *range(0xA0, 0x180)]
SIGNS = [ord(sign) for sign in "→←↑↓↔⁻⁴‖▶◀▼✓✗−≤≥≠≈αβθφπ√∞₀₁₂₃′“”‘’…–—•‹›●\ufffd"]
RARE_SIGNS = [ord(sign) for sign in "ᵀ▾▸⊥\ufffd"]
FONTS = {
    "Inter-Regular.otf": ("opentype/inter", LATIN + SIGNS),
    "Inter-SemiBold.otf": ("opentype/inter", LATIN + SIGNS),
    "JetBrainsMono-Medium.ttf": ("truetype/jetbrains-mono", LATIN[:191] + SIGNS),
    "DejaVuSans.ttf": ("truetype/dejavu", RARE_SIGNS),
}


def main() -> None:
    options = subset.Options(
        layout_features=["kern"], hinting=False, desubroutinize=True, notdef_outline=True
    )
    for name, (folder, characters) in FONTS.items():
        font = subset.load_font(str(SYSTEM / folder / name), options)
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=characters)
        subsetter.subset(font)
        subset.save_font(font, str(TARGET / name), options)


if __name__ == "__main__":
    main()
