package io.sheetmill.cli.dist;

import io.sheetmill.cli.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the archive's {@code share} folder afresh: man pages, shell completion and the licences of the jars. */
public final class ShareFolder {
    private final Path folder;

    private ShareFolder(Path folder) {
        this.folder = folder;
    }

    /** Takes the version, the folder of {@link LicenceCollector}, and the folder to write. */
    public static void main(String[] arguments) throws IOException {
        ShareFolder share = new ShareFolder(Path.of(arguments[2]));
        share.clear();
        share.writeHelp(Cli.commandLine().getCommandSpec(), arguments[0]);
        LicenceCollector.read(Path.of(arguments[1])).write(jars(), share.folder.resolve("licenses/sheetmill"));
    }

    private static List<Path> jars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toList();
    }

    private void clear() throws IOException {
        try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private void writeHelp(CommandSpec root, String version) throws IOException {
        write("bash-completion/completions/" + root.name(), BashCompletion.of(root));
        write("zsh/site-functions/_" + root.name(), ZshCompletion.of(root));
        for (CommandSpec command : Stream.concat(Stream.of(root), CommandSpecs.commandsOf(root).stream())
                .toList()) {
            write("man/man1/" + ManPage.nameOf(command) + ".1", ManPage.of(command, version));
        }
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
