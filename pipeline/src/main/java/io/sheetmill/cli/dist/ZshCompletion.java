package io.sheetmill.cli.dist;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Writes a completion function that zsh loads from {@code $fpath}. Picocli's script has to be sourced, changes the
 * shell's options and shows no descriptions.
 */
final class ZshCompletion {
    private static final String SCRIPT = """
            #compdef %s

            local curcontext=$curcontext state state_descr line
            local -A opt_args
            local -a commands=(
                %s
            )
            _arguments -C \\
                %s \\
                '1: :{_describe command commands}' \\
                '*:: :->arguments' && return
            [[ $state == arguments ]] || return

            case $words[1] in
            %sesac
            """;

    private ZshCompletion() {}

    static String of(CommandSpec root) {
        List<String> summaries = new ArrayList<>();
        StringBuilder cases = new StringBuilder();
        for (CommandSpec command : CommandSpecs.commandsOf(root)) {
            summaries.add(quoted(command.name() + ":" + CommandSpecs.summaryOf(command)));
            cases.append(command.name() + ") _arguments -S \\\n    " + argumentsOf(command) + " ;;\n");
        }
        return SCRIPT.formatted(root.name(), String.join("\n    ", summaries), argumentsOf(root), cases);
    }

    private static String argumentsOf(CommandSpec command) {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option : CommandSpecs.optionsOf(command)) {
            for (String name : option.names()) {
                arguments.add(quoted(optionOf(name, option)));
            }
        }
        for (PositionalParamSpec operand : command.positionalParameters()) {
            arguments.add(quoted((operand.isMultiValue() ? "*" : "") + valueOf(operand)));
        }
        return String.join(" \\\n    ", arguments);
    }

    private static String optionOf(String name, OptionSpec option) {
        String start = (option.isMultiValue() ? "*" : "") + name;
        String help = "[" + escaped(CommandSpecs.helpOf(option)) + "]";
        if (!CommandSpecs.takesValue(option)) {
            return start + help;
        }
        return start + (name.startsWith("--") ? "=" : "+") + help + valueOf(option);
    }

    private static String valueOf(ArgSpec argument) {
        return ":" + escaped(argument.paramLabel()) + ":" + actionOf(argument);
    }

    private static String actionOf(ArgSpec argument) {
        List<String> choices = CommandSpecs.choicesOf(argument);
        if (!choices.isEmpty()) {
            return "(" + String.join(" ", choices) + ")";
        } else if (CommandSpecs.isFolder(argument)) {
            return "_files -/";
        }
        return CommandSpecs.isFile(argument) ? "_files" : " ";
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\\\[\\]:]", "\\\\$0");
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
