package io.sheetmill.cli;

import static java.util.Objects.requireNonNull;

import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Options;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns picocli's complaints about a command line into problems, with a guess at what was meant. */
final class ArgumentErrors {
    private ArgumentErrors() {}

    /** Explains a mistake, given the {@code root} of all commands. */
    static Problem explain(ParameterException mistake, CommandSpec root) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        if (mistake instanceof UnmatchedArgumentException stray
                && !stray.getUnmatched().isEmpty()) {
            return unknown(stray.getUnmatched().get(0), command, root);
        }
        if (mistake instanceof MissingParameterException missing
                && !missing.getMissing().isEmpty()
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            String name = option.longestName();
            return error(name + " needs a value", "write " + name + " " + option.paramLabel());
        }
        String message = String.valueOf(mistake.getMessage());
        return error(Character.toLowerCase(message.charAt(0)) + message.substring(1), seeHelp(command));
    }

    private static Problem unknown(String argument, CommandSpec command, CommandSpec root) {
        if (argument.startsWith("-") && argument.length() > 1) {
            String name = argument.split("=", 2)[0];
            return error(
                    "unknown option " + Problem.quote(name),
                    elsewhere(name, command, root)
                            .or(() -> nearestOption(name, command).map(Spelling::didYouMean))
                            .orElseGet(() -> seeHelp(command)));
        } else if (!command.subcommands().isEmpty()) {
            return error(
                    "unknown command " + Problem.quote(argument),
                    argument.contains(".")
                            ? "start with a command, as in sheetmill render " + argument
                            : Spelling.hint(argument, command.subcommands().keySet(), "commands"));
        }
        return error(
                "unexpected argument " + Problem.quote(argument),
                "usage: " + String.join(" ", command.usageMessage().customSynopsis()));
    }

    /** Tells where an option belongs that is spelt right, but given to the wrong command. */
    private static Optional<String> elsewhere(String name, CommandSpec command, CommandSpec root) {
        Optional<Option<?>> key = Options.find(name.replaceFirst("^--", ""));
        if (command.name().equals("run") && key.isPresent()) {
            return key.map(option -> "write it in the job file, as " + option.name() + " = "
                    + (option.isFlag() ? "true" : option.label()));
        }
        return Stream.of("render", "run", "preview")
                .filter(other -> name.startsWith("--")
                        && requireNonNull(root.subcommands().get(other))
                                .getCommandSpec()
                                .optionsMap()
                                .containsKey(name))
                .map(other -> "it is an option of sheetmill " + other)
                .findFirst();
    }

    /** Compares names without their dashes, which would make any two short ones look alike. */
    private static Optional<String> nearestOption(String name, CommandSpec command) {
        String typed = name.replaceFirst("^-+", "");
        List<String> names = command.options().stream()
                .map(option -> option.longestName().replaceFirst("^-+", ""))
                .toList();
        return Spelling.nearest(typed, names)
                .or(() -> names.stream()
                        .filter(known -> typed.length() > 2 && known.contains(typed))
                        .findFirst())
                .map(known -> "--" + known);
    }

    private static String seeHelp(CommandSpec command) {
        return command.qualifiedName() + " --help lists the options";
    }

    private static Problem error(String message, String hint) {
        return Problem.error(Origin.NOWHERE, message, hint);
    }
}
