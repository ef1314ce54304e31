package io.sheetmill.format.strips;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.format.input.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Recognises and opens the {@code strips} format, in which each row is a strip and each table one tall picture. */
public final class StripsFormat implements PixelFormat {
    public static final String NAME = "strips";

    @Override
    public boolean recognises(FormatInputs inputs) {
        Path template = inputs.options().template();
        if (template != null) {
            String name = template.toString().toLowerCase(Locale.ROOT);
            return name.endsWith(".toml") || name.endsWith(".ini");
        }
        StripStyleLoader styles = new StripStyleLoader(inputs);
        StripTable stripTable = StripTable.of(inputs.table(), styles::has, problem -> {});
        return stripTable != null && styles.has(stripTable.styleName());
    }

    /** Leaves out the worksheets that are empty. */
    @Override
    public Deck open(FormatInputs inputs, Problems problems) {
        StripStyleLoader styles = new StripStyleLoader(inputs);
        List<StripTable> tables = inputs.table().visibleSheets().stream()
                .map(sheet -> StripTable.of(sheet, styles::has, problems))
                .filter(Objects::nonNull)
                .toList();
        return new StripsDeck(inputs, tables);
    }
}
