package io.sheetmill.table;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Reads plain text by the same rules of encoding as a table. */
public final class TextFiles {
    private TextFiles() {}

    /** Returns the text of a file that is to stand in for a cell, with {@code \n} between its lines. */
    public static String readAsCell(Path file, Problems problems) {
        try {
            Limit.CELL_SIZE.check(Files.size(file), Origin.of(file), "check that this is the file you meant");
            TableBytes bytes = TableBytes.of(file, file.toString());
            return TextEncoding.of(bytes, null, problems)
                    .decode(bytes.open().readAllBytes())
                    .lines()
                    .collect(Collectors.joining("\n"));
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.of(file), "read", file, failure);
        }
    }
}
