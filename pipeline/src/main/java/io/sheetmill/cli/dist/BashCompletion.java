package io.sheetmill.cli.dist;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes bash completion with picocli, from a copy of the commands that says which values are files or choices. */
final class BashCompletion {
    private BashCompletion() {}

    static String of(CommandSpec root) {
        return AutoComplete.bash(root.name(), new CommandLine(typed(root))).replace("\r\n", "\n");
    }

    private static CommandSpec typed(CommandSpec command) {
        CommandSpec copy = CommandSpec.create().name(command.name());
        for (OptionSpec option : CommandSpecs.optionsOf(command)) {
            copy.addOption(OptionSpec.builder(option.names())
                    // The script names a variable after the label, so labels must be distinct words.
                    .paramLabel("value" + copy.options().size())
                    .type(typeOf(option))
                    .completionCandidates(candidatesOf(option))
                    .build());
        }
        for (PositionalParamSpec operand : command.positionalParameters()) {
            copy.addPositional(PositionalParamSpec.builder()
                    .index(operand.index())
                    .paramLabel("operand" + copy.positionalParameters().size())
                    .type(typeOf(operand))
                    .completionCandidates(candidatesOf(operand))
                    .build());
        }
        CommandSpecs.commandsOf(command).forEach(each -> copy.addSubcommand(each.name(), typed(each)));
        return copy;
    }

    private static Class<?> typeOf(ArgSpec argument) {
        if (!CommandSpecs.takesValue(argument)) {
            return boolean.class;
        }
        return CommandSpecs.isFile(argument) || CommandSpecs.isFolder(argument) ? File.class : String.class;
    }

    private static @Nullable List<String> candidatesOf(ArgSpec argument) {
        List<String> choices = CommandSpecs.choicesOf(argument);
        return choices.isEmpty() ? null : choices;
    }
}
