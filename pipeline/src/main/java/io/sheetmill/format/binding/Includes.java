package io.sheetmill.format.binding;

import io.sheetmill.assets.FileFinder;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.TextFiles;
import io.sheetmill.table.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Replaces cells {@code <<name} by the text of that file. A table may be a stranger's, so not every file will do. */
final class Includes {
    private static final String SIGN = "<<";

    private final List<Path> folders;
    private final FileFinder finder;

    Includes(Path dataFolder, Path template) {
        Path here = Path.of("");
        this.folders = List.of(dataFolder, Objects.requireNonNullElse(template.getParent(), here), here);
        this.finder = new FileFinder(folders);
    }

    Row expand(Row row, Problems problems) {
        List<String> expanded = null;
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            if (cell.startsWith(SIGN) && cell.length() > SIGN.length() && !cell.contains(">>")) {
                expanded = expanded == null ? new ArrayList<>(row.cells()) : expanded;
                expanded.set(i, read(Words.trim(cell.substring(SIGN.length())), row.originOf(i), problems));
            }
        }
        return expanded == null ? row : new Row(row.origin(), expanded);
    }

    private String read(String name, Origin cell, Problems problems) {
        try {
            Path file = finder.find(name, "text file", problems.at(cell));
            if (!isAllowed(file, cell)) {
                throw new ProblemException(
                        cell,
                        "text file " + Problem.quote(name) + " lies outside the project",
                        "move it below the data's folder, the template's, or the working directory");
            }
            return TextFiles.readAsCell(file, problems);
        } catch (ProblemException fault) {
            throw fault.orAt(cell);
        }
    }

    private boolean isAllowed(Path file, Origin cell) {
        try {
            Path real = file.toRealPath();
            for (Path folder : folders) {
                if (real.startsWith(folder.toRealPath())) {
                    return true;
                }
            }
            return false;
        } catch (IOException failure) {
            throw ProblemException.ofFile(cell, "read", file, failure);
        }
    }
}
