package io.sheetmill.cli.dropin;

import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.naming.SafeName;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Names each picture of {@code hctiws} {@code STEM_SHEET.png}, with a number if that name is taken. */
final class UnusedFileNames implements FileNames<DrawnItem> {
    private final Path folder;
    private final String stem;
    private final Set<String> given = new HashSet<>();

    UnusedFileNames(Path folder, String stem) {
        this.folder = folder;
        this.stem = stem;
    }

    @Override
    public synchronized Path of(DrawnItem picture, Side side) {
        String sheet = Objects.requireNonNullElse(picture.item().name(), "csvsheet");
        String name = (stem + "_" + sheet).replaceAll("[*/\\\\<>:\"|]", "-");
        for (int number = 0; ; number++) {
            Path file = SafeName.fileIn(folder, name, (number == 0 ? "" : "-" + number) + ".png");
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && given.add(file.toString().toLowerCase(Locale.ROOT))) {
                return file;
            }
        }
    }
}
