package io.sheetmill.template;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.problem.Problem;
import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.template.dom.Element;
import io.sheetmill.text.font.Fonts;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes small drawings to a folder, and draws them. */
final class TemplateFixture {
    private static final SvgLoader LOADER =
            new SvgLoader(new Fonts(List.of(), false, Confinement.NONE), 0.6, Confinement.NONE);
    private static final Rasterizer RASTERIZER = new Rasterizer();

    final List<Problem> problems = new ArrayList<>();
    private final Path folder;

    TemplateFixture(Path folder) {
        this.folder = folder;
    }

    /** Opens a page of 60 by 60 units, whose body starts on line 2. */
    Drawing open(String body) {
        return openFile("""
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
                xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" width="60" height="60">
                """ + body + "</svg>");
    }

    Drawing openFile(String svg) {
        try {
            return LOADER.open(Files.writeString(folder.resolve("drawing.svg"), svg), problems::add);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Template template(Drawing drawing, String... variable) {
        Set<Element> elements = Stream.of(variable).map(drawing::byId).collect(Collectors.toSet());
        return drawing.template(
                drawing.root(),
                new Variables(elements, Set.of("a", "b")),
                new FileFinder(List.of(folder), Confinement.NONE),
                problems::add);
    }

    Node node(String body) {
        return template(open(body)).draw(new Edits(), problems::add);
    }

    static Pixels pixels(Node node) {
        return RASTERIZER.draw(new Scene(new Size(45, 45), node), 240, 240).toPixels();
    }

    /** Returns the problems so far, without the folder in their places. */
    List<String> messages() {
        return problems.stream().map(this::describe).toList();
    }

    String describe(Problem problem) {
        return problem.toString().replace(folder + File.separator, "");
    }
}
