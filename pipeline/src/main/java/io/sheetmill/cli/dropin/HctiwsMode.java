package io.sheetmill.cli.dropin;

import io.sheetmill.item.Deck;
import io.sheetmill.job.SinkFactory;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.file.FileSink;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.naming.SafeName;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The job mode of {@code hctiws}, which writes each picture to {@code STEM_SHEET.png}, numbered if that is taken. */
record HctiwsMode(Path folder) implements DropInMode {
    @Override
    public List<Sink<?, ?>> sinks(Deck deck, SinkFactory factory) {
        Set<String> given = ConcurrentHashMap.newKeySet();
        FileNames<DrawnItem> names =
                (picture, side) -> unusedFile(factory.options().title(), picture, given);
        return List.of(new FileSink.OfItems(names, factory.encoder(FileType.PNG), factory.writer()));
    }

    private Path unusedFile(String stem, DrawnItem picture, Set<String> given) {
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
