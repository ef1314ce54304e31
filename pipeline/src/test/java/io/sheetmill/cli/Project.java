package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sheetmill.batch.incremental.StateFolder;
import io.sheetmill.sink.Shard;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder with a table of cards, a template and a job file. */
record Project(Path folder) {
    static final String TEMPLATE = """
            <svg xmlns='http://www.w3.org/2000/svg' width='60mm' height='90mm' viewBox='0 0 60 90'>
              <rect width='60' height='90' fill='#eee'/>
              <text id='name' x='5' y='20' font-size='6'>Name</text>
              <image id='art' y='30' width='20' height='20'/>
            </svg>""";

    /** Writes cards {@code c1}, {@code c2} and so on, nine to a sheet, and a job {@code deck} of these lines. */
    static Project of(Path folder, int cards, String job) throws IOException {
        Project project = new Project(folder);
        project.write("t.svg", TEMPLATE);
        project.write(
                "t.csv",
                IntStream.rangeClosed(1, cards)
                        .mapToObj(n -> "c" + n + ",Card " + n + ",\n")
                        .collect(Collectors.joining("", "ID,name,art\n", "")));
        project.write("sheetmill.toml", """
                version = 1
                [defaults]
                data = "t.csv"
                template = "t.svg"
                dpi = 30
                [jobs.deck]
                """ + job + "\n");
        return project;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        new Desk(folder).write(name, text);
    }

    void edit(String name, String from, String to) throws IOException {
        String text = Files.readString(file(name));
        assertThat(text).contains(from);
        write(name, text.replace(from, to));
    }

    /** Saves a bundled font as {@code own.ttf}. */
    void addFont(String name) throws IOException {
        try (InputStream font =
                Project.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf")) {
            Files.copy(font, file("own.ttf"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    Run run(Object... options) {
        return Run.of(Stream.concat(Stream.of("run", "-f", file("sheetmill.toml")), Stream.of(options))
                .toArray());
    }

    /** Runs well, and returns the files that its report gives this action. */
    List<String> runAndList(String action, Object... options) throws IOException {
        run(Stream.concat(Stream.of(options), Stream.of("--report", file("report.json")))
                        .toArray())
                .succeeded();
        return report().findParents("action").stream()
                .filter(output -> output.get("action").asText().equals(action))
                .map(output -> nameOf(Path.of(output.get("path").asText())))
                .toList();
    }

    JsonNode report() throws IOException {
        return new ObjectMapper().readTree(file("report.json").toFile());
    }

    /** Returns the content of every file below {@code out}, hidden ones too. */
    Map<String, ByteBuffer> outputs() throws IOException {
        Map<String, ByteBuffer> outputs = new TreeMap<>();
        try (Stream<Path> files = Files.walk(file("out"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                outputs.put(nameOf(file), ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return outputs;
    }

    Path stateFile(String name) {
        return StateFolder.of(file("sheetmill.toml"), "deck", Shard.WHOLE)
                .folder()
                .resolve(name);
    }

    private String nameOf(Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }
}
