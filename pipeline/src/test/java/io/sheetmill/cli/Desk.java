package io.sheetmill.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder in which a test writes a table and a template, and renders them. */
record Desk(Path folder) {
    static final String NAME = "<text id='name' x='5' y='20' font-size='6'>Name</text>";
    static final String ART = "<image id='art' y='30' width='20' height='20'/>";

    static String svg(String body) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='60'>" + body + "</svg>";
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(file(name).getParent());
        return Files.write(file(name), bytes);
    }

    /** Writes {@code t.csv} and {@code t.svg}, and renders them. */
    Run render(String table, String template, Object... options) throws IOException {
        write("t.csv", table);
        write("t.svg", template);
        return again(options);
    }

    /** Renders the files as they are, to {@code out/{n}.svg} and whatever the options add. */
    Run again(Object... options) {
        Stream<Object> inputs = Stream.of("render", file("t.csv"), "-t", file("t.svg"), "-o", file("out/{n}.svg"));
        return Run.of(Stream.concat(inputs, Stream.of(options)).toArray());
    }
}
