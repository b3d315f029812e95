#!/usr/bin/env python3
"""Rebuilds assets/fonts. Needs fonttools and Debian's fonts-inter, -jetbrains-mono, -dejavu-core, -lmodern."""

from pathlib import Path

from fontTools import subset
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont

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


MATHS_SOURCE = Path("/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf")
# Unicode's bold and italic Latin letters, where h stands apart, and its italic Greek.
MATHS_LETTERS = [*range(0x1D400, 0x1D468), 0x210E, *range(0x1D6FC, 0x1D71C)]
MATHS_SIGNS = "ΓΔΘΛΞΠΣΦΨΩℝℓ−±∓×÷⋅∘∗≤≥≠≈≡∼∝≪≫→←↦⇒⇔∞∂∇∑∏∫⊥⟂∥‖∣∠°′″…⋯⋮⋱∈⊂⟨⟩⌊⌋⌈⌉⊤✓"
MATHS = [*range(0x20, 0x7F), *MATHS_LETTERS, *map(ord, MATHS_SIGNS)]


def write_subset(source: Path, characters: list[int], name: str, features: list[str]) -> None:
    options = subset.Options(
        layout_features=features, hinting=False, desubroutinize=True, notdef_outline=True
    )
    options.drop_tables += ["MATH"]
    font = subset.load_font(str(source), options)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=characters)
    subsetter.subset(font)
    subset.save_font(font, str(TARGET / name), options)


def write_maths_metrics() -> None:
    """A line for each character: itself, its advance, height, depth and italic correction, in 1/1000 em."""
    font = TTFont(MATHS_SOURCE)
    names, glyphs = font.getBestCmap(), font.getGlyphSet()
    table = font["MATH"].table.MathGlyphInfo.MathItalicsCorrectionInfo
    corrections = {name: it.Value for name, it in zip(table.Coverage.glyphs, table.ItalicsCorrection)}
    lines = []
    for code in sorted(set(MATHS) & set(names)):
        name, pen = names[code], BoundsPen(glyphs)
        glyphs[name].draw(pen)
        _, bottom, _, top = pen.bounds or (0, 0, 0, 0)
        lines.append(f"{chr(code)} {glyphs[name].width} {round(top)} {round(-bottom)} {corrections.get(name, 0)}\n")
    (TARGET / "LatinModernMath-metrics.txt").write_text("".join(lines), encoding="utf-8")


def main() -> None:
    for name, (folder, characters) in FONTS.items():
        write_subset(SYSTEM / folder / name, characters, name, ["kern"])
    write_subset(MATHS_SOURCE, MATHS, "LatinModernMath-Subset.otf", [])
    write_maths_metrics()


if __name__ == "__main__":
    main()
