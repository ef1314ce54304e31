package io.sheetmill.cli.dropin.ccgbuilder;

import io.sheetmill.format.layers.LayersDeck;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Break;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A deck whose every face knows the file that it goes to. */
record CcgBuilderMode(LayersDeck deck, boolean removesOldFiles) implements Deck {
    @Override
    public String format() {
        return deck.format();
    }

    @Override
    public ItemReader open(Problems problems) {
        ItemReader items = deck.open(problems);
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                Item item = items.next();
                if (item == null) {
                    return null;
                }
                Face face = new FaceWithFile(item.front(), fileOf(item), removesOldFiles);
                return new Item(item.origin(), item.name(), null, item.copies(), Break.NONE, face, null, item.fields());
            }

            @Override
            public void close() {
                items.close();
            }
        };
    }

    @Override
    public boolean mayHaveBacks() {
        return false;
    }

    @Override
    public SheetTemplate stationery() {
        return deck.stationery();
    }

    private Path fileOf(Item item) {
        String name = Words.trim(item.fields().value(deck.filenameColumn()));
        try {
            Path file = Path.of(name.replace('\\', '/')).normalize();
            if (file.getRoot() != null
                    || file.startsWith("..")
                    || file.toString().isEmpty()) {
                throw noFile(item, name, null);
            }
            return file;
        } catch (InvalidPathException invalid) {
            throw noFile(item, name, invalid);
        }
    }

    private BadRowException noFile(Item item, String name, @Nullable Throwable cause) {
        Problem problem = Problem.error(
                item.origin().atColumn(deck.filenameColumn() + 1),
                Problem.quote(name) + " is no file below the working directory",
                "write a relative path, such as out/card.png");
        return new BadRowException(new ProblemException(problem, cause));
    }
}
