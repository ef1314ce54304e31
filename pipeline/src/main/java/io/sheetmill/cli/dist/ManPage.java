package io.sheetmill.cli.dist;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Sets a command's help as a man page. */
final class ManPage {
    private final CommandSpec command;
    private final StringBuilder roff = new StringBuilder();

    private ManPage(CommandSpec command) {
        this.command = command;
    }

    static String nameOf(CommandSpec command) {
        return command.qualifiedName("-");
    }

    static String of(CommandSpec command, String version) {
        return new ManPage(command).write(version);
    }

    private String write(String version) {
        UsageMessageSpec help = command.usageMessage();
        String title = nameOf(command).toUpperCase(Locale.ROOT);
        line(".TH " + escaped(title) + " 1 \"\" \"" + command.root().name() + " " + version + "\"");
        line(".nh\n.ad l");
        section("Name");
        line(escaped(nameOf(command) + " - " + CommandSpecs.summaryOf(command).replaceFirst("\\.$", "")));
        section("Synopsis");
        CommandSpecs.textOf(help.customSynopsis()).lines().forEach(form -> line(escaped(form.strip()) + "\n.br"));

        String prose = CommandSpecs.textOf(help.header()) + "\n\n" + CommandSpecs.textOf(help.description()) + "\n\n"
                + CommandSpecs.textOf(help.footer());
        List<String> paragraphs = List.of(prose.strip().split("\n{2,}", -1));
        section("Description");
        paragraphs.stream().filter(each -> !isDisplay(each)).forEach(each -> line(".PP\n" + escaped(each)));
        commands();
        arguments();
        paragraphs.stream().filter(ManPage::isDisplay).forEach(this::display);
        seeAlso();
        return roff.toString();
    }

    /** Tells whether a paragraph is a heading over indented lines, as examples are. */
    private static boolean isDisplay(String paragraph) {
        return paragraph.matches("(?s)[^\n]*:\n  .*");
    }

    private void display(String paragraph) {
        String[] headingAndBody = paragraph.split(":\n", 2);
        section(headingAndBody[0]);
        line(".nf\n" + escaped(headingAndBody[1].stripIndent()) + "\n.fi");
    }

    private void commands() {
        List<CommandSpec> commands = CommandSpecs.commandsOf(command);
        if (!commands.isEmpty()) {
            section("Commands");
            commands.forEach(each -> entry(bold(each.name()), CommandSpecs.summaryOf(each)));
        }
    }

    private void arguments() {
        section("Options");
        command.positionalParameters().forEach(each -> entry(valueOf(each), CommandSpecs.helpOf(each)));
        options(null);
        for (ArgGroupSpec group : command.argGroups()) {
            line(".SS " + escaped(CommandSpecs.textOf(group.heading()).strip().replaceFirst(":$", "")));
            options(group);
        }
    }

    private void options(@Nullable ArgGroupSpec group) {
        for (OptionSpec option : CommandSpecs.optionsOf(command)) {
            if (Objects.equals(option.group(), group)) {
                String names = Stream.of(option.names()).map(ManPage::bold).collect(Collectors.joining(", "));
                entry(
                        CommandSpecs.takesValue(option) ? names + " " + valueOf(option) : names,
                        CommandSpecs.helpOf(option));
            }
        }
    }

    private void seeAlso() {
        section("See also");
        List<CommandSpec> others =
                command.parent() == null ? CommandSpecs.commandsOf(command) : List.of(command.parent());
        line(others.stream().map(each -> bold(nameOf(each)) + "(1)").collect(Collectors.joining(",\n")));
    }

    private void section(String heading) {
        line(".SH " + escaped(heading.toUpperCase(Locale.ROOT)));
    }

    private void entry(String term, String text) {
        line(".TP\n" + term + "\n" + escaped(text));
    }

    private void line(String text) {
        roff.append(text).append('\n');
    }

    private static String bold(String text) {
        return "\\fB" + escaped(text) + "\\fR";
    }

    private static String valueOf(ArgSpec argument) {
        return "\\fI" + escaped(argument.paramLabel()) + "\\fR";
    }

    /** Keeps roff from taking text for a request, and from making typographer's signs of what must be typed. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(c -> out.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '\'' -> "\\(aq";
                            case '"' -> "\\(dq";
                            default -> c < 0x80 ? Character.toString(c) : String.format(Locale.ROOT, "\\[u%04X]", c);
                        }));
        return out.toString().replaceAll("(?m)^\\.", "\\\\&.");
    }
}
