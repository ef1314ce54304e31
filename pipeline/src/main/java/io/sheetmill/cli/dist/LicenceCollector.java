package io.sheetmill.cli.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gathers the licences and notices of jars: those inside them, and those that {@code libraries.txt} adds. */
record LicenceCollector(Path folder, List<Library> libraries) {
    private static final String TABLE = "libraries.txt";
    private static final Pattern LICENCE = Pattern.compile("(.*/)?[^/]*LICEN[CS]E[^/]*");
    private static final Pattern NOTICE = Pattern.compile("(.*/)?(NOTICE|COPYING)[^/]*");

    /** A line of the table. A name that ends in {@code *} stands for all that start like it. */
    private record Library(String name, String licence, List<String> texts) {
        static Library parse(String line) {
            String[] cells = line.split(" {2,}", -1);
            return new Library(cells[0], cells[1], cells.length > 2 ? List.of(cells[2].split(" ", -1)) : List.of());
        }

        boolean covers(String jar) {
            String artifact = jar.replaceFirst("-\\d.*", "");
            return name.endsWith("*") ? artifact.startsWith(name.replace("*", "")) : artifact.equals(name);
        }
    }

    static LicenceCollector read(Path folder) throws IOException {
        return new LicenceCollector(
                folder,
                Files.readAllLines(folder.resolve(TABLE)).stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .map(Library::parse)
                        .toList());
    }

    /** Writes a folder for each jar, and an index. Throws if a jar's licence is unknown, or has no text. */
    void write(List<Path> jars, Path target) throws IOException {
        StringBuilder index =
                new StringBuilder("The folder named after each jar holds its licences and notices in full.\n\n");
        for (Path jar : jars.stream()
                .sorted(Comparator.comparing(LicenceCollector::nameOf))
                .toList()) {
            Library library = libraryOf(nameOf(jar));
            Path texts = Files.createDirectories(target.resolve(nameOf(jar)));
            for (String text : library.texts()) {
                Files.copy(folder.resolve(text), texts.resolve(text));
            }
            if (!extract(jar, texts) && library.texts().isEmpty()) {
                throw new IllegalStateException(
                        nameOf(jar) + " holds no licence: name a file with its text in " + TABLE);
            }
            index.append(String.format(Locale.ROOT, "%-34s %s", nameOf(jar), library.licence()))
                    .append('\n');
        }
        Files.writeString(target.resolve("README"), index);
    }

    private Library libraryOf(String jar) {
        return libraries.stream()
                .filter(library -> library.covers(jar))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "the licence of " + jar + " is not known: add a line to " + folder.resolve(TABLE)));
    }

    /** Tells whether there was a licence among the texts. */
    private static boolean extract(Path jar, Path target) throws IOException {
        boolean licensed = false;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                boolean isLicence = LICENCE.matcher(entry.getName()).matches();
                if (isLicence || NOTICE.matcher(entry.getName()).matches()) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Files.copy(
                                text,
                                target.resolve(
                                        entry.getName().replace("META-INF/", "").replace('/', '-')));
                    }
                    licensed |= isLicence;
                }
            }
        }
        return licensed;
    }

    private static String nameOf(Path jar) {
        return jar.getFileName().toString().replaceFirst("\\.jar$", "");
    }
}
