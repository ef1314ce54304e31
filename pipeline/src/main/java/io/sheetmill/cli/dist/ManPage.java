package io.sheetmill.cli.dist;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Makes a command's man page of the text that picocli renders for {@code --help}. Picocli's own ManPageGenerator would
 * bring Asciidoctor and JRuby into the build, and runs the examples together.
 */
final class ManPage {
    /** Keeps picocli from breaking any line, since {@code man} fills them to the terminal's width. */
    private static final int UNLIMITED_WIDTH = 2000;

    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final String PAGE = """
            .TH %s 1 "" "%s"
            .nh
            .ad l
            .SH NAME
            %s
            .SH SYNOPSIS
            %s
            .SH DESCRIPTION
            %s
            .SH OPTIONS
            %s
            .SH SEE ALSO
            %s
            """;

    private ManPage() {}

    static String nameOf(CommandSpec command) {
        return command.qualifiedName("-");
    }

    /** Returns the page in roff, and leaves the help of {@code command} without a right margin. */
    static String of(CommandSpec command, String version) {
        command.usageMessage().width(UNLIMITED_WIDTH).longOptionsMaxWidth(UNLIMITED_WIDTH / 2);
        Help help = new Help(command, Help.defaultColorScheme(Help.Ansi.OFF));
        String commands = help.subcommands().isEmpty() ? "" : "\n.SH COMMANDS\n" + list(help.commandList());
        List<CommandSpec> related =
                command.parent() == null ? CommandSpecs.commandsOf(command) : List.of(command.parent());
        return PAGE.formatted(
                escaped(nameOf(command).toUpperCase(Locale.ROOT)),
                command.root().name() + " " + version,
                escaped(nameOf(command) + " - "
                        + CommandSpecs.summaryOf(command).replaceFirst("\\.$", "")),
                escaped(help.customSynopsis()).replaceAll("\n *", "\n.br\n"),
                prose(help.header() + help.description() + help.footer()),
                list(help.parameterList() + help.optionList()) + commands,
                related.stream()
                        .map(each -> ".BR " + escaped(nameOf(each)) + " (1)")
                        .collect(Collectors.joining(",\n")));
    }

    /** Sets paragraphs. Indented lines, such as examples, stay as they are. */
    private static String prose(String help) {
        return escaped(help).replaceAll("(\n  .*)+", "\n.nf$0\n.fi").replaceAll("\n{2,}", "\n.PP\n");
    }

    /** Sets headings, and lines of two columns: a name, perhaps with {@code =VALUE}, and what it means. */
    private static String list(String help) {
        return escaped(help)
                .replaceAll("\n{2,}", "\n")
                .replaceAll("(?m)^(\\S.*):$", ".SS $1")
                .replaceAll("(?m)^ *(\\S.*?)(=\\S+)? {2,}", ".TP\n\\\\fB$1\\\\fI$2\\\\fR\n\\\\&");
    }

    /** Keeps roff from taking text for a request, and from making typographer's signs of what must be typed. */
    private static String escaped(String text) {
        String roff = text.strip()
                .replace("\r\n", "\n")
                .replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("\"", "\\(dq")
                .replaceAll("(?m)^\\.", "\\\\&.");
        return NOT_ASCII
                .matcher(roff)
                .replaceAll(sign -> "\\\\[u%04X]".formatted(sign.group().codePointAt(0)));
    }
}
