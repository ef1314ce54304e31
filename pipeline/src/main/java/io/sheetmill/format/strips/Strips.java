package io.sheetmill.format.strips;

import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.format.pixel.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Problems;
import java.nio.file.Path;
import java.util.Locale;

/** The format in which each row is a strip, and each table one tall picture. */
public final class Strips implements PixelFormat {
    public static final String NAME = "strips";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean recognises(FormatInputs supplies) {
        Path template = supplies.template();
        if (template != null) {
            String name = template.toString().toLowerCase(Locale.ROOT);
            return name.endsWith(".toml") || name.endsWith(".ini");
        }
        Script script = Script.of(supplies.table());
        return script != null && new Styles(supplies).has(script.styleName());
    }

    @Override
    public Deck open(FormatInputs supplies, Problems problems) {
        return new StripsDeck(supplies);
    }
}
