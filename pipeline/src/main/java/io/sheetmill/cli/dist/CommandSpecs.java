package io.sheetmill.cli.dist;

import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Reads the commands, options and help texts from picocli's model of the command line. Every value is a string in that
 * model, so files, folders and choices are told by their labels.
 */
final class CommandSpecs {
    private static final Pattern CHOICES = Pattern.compile("[-a-z0-9]+(\\|[-a-z0-9]+)+");
    private static final Pattern FOLDER = Pattern.compile("(.*_)?(DIR|DIRECTORY|FOLDER)");
    private static final Pattern FILE = Pattern.compile("(.*_)?(FILE|DATA|TEMPLATE|OUTPUT|SVG)(\\.\\w+)?");

    private CommandSpecs() {}

    static List<CommandSpec> commandsOf(CommandSpec parent) {
        return parent.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
    }

    static List<OptionSpec> optionsOf(CommandSpec command) {
        return command.options().stream().filter(option -> !option.hidden()).toList();
    }

    /** Returns the first line of a command's help. */
    static String summaryOf(CommandSpec command) {
        return textOf(command.usageMessage().header()).lines().findFirst().orElseThrow();
    }

    static String helpOf(ArgSpec argument) {
        return textOf(argument.description()).replace('\n', ' ');
    }

    /** Joins lines of help, which picocli holds as format strings. */
    private static String textOf(String... lines) {
        return String.join("\n", lines).replace("%n", "\n").replace("%%", "%");
    }

    static boolean takesValue(ArgSpec argument) {
        return argument.arity().max() > 0;
    }

    /** Returns every value that an argument can have, or nothing if they are not few. */
    static List<String> choicesOf(ArgSpec argument) {
        String label = argument.paramLabel();
        return CHOICES.matcher(label).matches() ? List.of(label.split("\\|", -1)) : List.of();
    }

    static boolean isFolder(ArgSpec argument) {
        return FOLDER.matcher(argument.paramLabel()).matches();
    }

    static boolean isFile(ArgSpec argument) {
        return FILE.matcher(argument.paramLabel()).matches();
    }
}
