package io.sheetmill.cli.dropin.ccgbuilder;

import io.sheetmill.cli.dropin.DropInMode;
import io.sheetmill.format.layers.LayersDeck;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.job.JobInputs;
import io.sheetmill.job.SinkFactory;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.Sink;
import io.sheetmill.table.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The job mode of {@code ccgbuilder}, which writes each item to the file that its row names.
 *
 * @param drawsWithoutBadLayers whether a bad layer is only a warning
 * @param removesOldFiles whether the first bad item loses the file of an earlier run
 */
record CcgBuilderMode(boolean drawsWithoutBadLayers, boolean removesOldFiles) implements DropInMode {
    @Override
    public Deck deck(JobInputs inputs) {
        LayersDeck deck = (LayersDeck) inputs.deck();
        return (drawsWithoutBadLayers ? deck.forgiving() : deck)
                .map(item -> item.withFaces(
                        new FaceWithFile(item.front(), fileOf(item, deck.filenameColumn()), removesOldFiles), null));
    }

    @Override
    public List<Sink<?, ?>> sinks(Deck deck, SinkFactory factory) {
        return List.of(new CcgBuilderSink(factory.encoder(FileType.PNG), factory.writer(), removesOldFiles));
    }

    private static Path fileOf(Item item, int column) {
        String name = Words.trim(item.fields().value(column));
        Origin cell = item.origin().atColumn(column + 1);
        try {
            Path file = Path.of(name.replace('\\', '/')).normalize();
            if (file.getRoot() != null
                    || file.startsWith("..")
                    || file.toString().isEmpty()) {
                throw noFile(cell, name, null);
            }
            return file;
        } catch (InvalidPathException invalid) {
            throw noFile(cell, name, invalid);
        }
    }

    private static BadRowException noFile(Origin cell, String name, @Nullable Throwable cause) {
        Problem problem = Problem.error(
                cell,
                Problem.quote(name) + " is no file below the working directory",
                "write a relative path, such as out/card.png");
        return new BadRowException(new ProblemException(problem, cause));
    }
}
