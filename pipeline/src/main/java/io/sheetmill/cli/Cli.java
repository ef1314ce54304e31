package io.sheetmill.cli;

import io.sheetmill.cli.console.Console;
import io.sheetmill.cli.console.ConsoleText;
import io.sheetmill.cli.dropin.Csv2HtmlDropIn;
import io.sheetmill.cli.dropin.GenPinoutSvgDropIn;
import io.sheetmill.cli.dropin.HctiwsDropIn;
import io.sheetmill.cli.dropin.ccgbuilder.CcgBuilderDropIn;
import io.sheetmill.cli.dropin.countersheet.CountersheetDropIn;
import io.sheetmill.job.Environment;
import io.sheetmill.job.FailureMessages;
import io.sheetmill.job.option.Options;
import io.sheetmill.problem.UsageException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line in this process, on given streams and without exiting. */
public final class Cli {
    private static final List<Command> COMMANDS = List.of(
            new InitCommand(),
            new PreviewCommand(),
            new CheckCommand(),
            new RunCommand(),
            new RenderCommand(),
            new CalibrateCommand(),
            new DropInCommand(new CountersheetDropIn()),
            new DropInCommand(new CcgBuilderDropIn()),
            new DropInCommand(new HctiwsDropIn()),
            new DropInCommand(new Csv2HtmlDropIn()),
            new DropInCommand(new GenPinoutSvgDropIn()));

    private static final String VERBOSE = Options.VERBOSE.toString();
    private static final int HELP_WIDTH = 100;
    private static final int WIDEST_OPTION = 28;

    private final Environment environment;
    private final Console console;

    public Cli(Environment environment, Console console) {
        this.environment = environment;
        this.console = console;
    }

    /** Runs what {@code arguments} ask for, and returns the exit status. */
    public int run(String... arguments) {
        try {
            return dispatch(arguments).code();
        } catch (ParameterException mistake) {
            ConsoleText.print(ArgumentErrors.explain(mistake, commandLine().getCommandSpec()), console.err());
            return ExitStatus.MISUSED.code();
        } catch (RuntimeException | Error thrown) {
            ConsoleText.print(FailureMessages.explain(thrown), console.err());
            if (List.of(arguments).contains(VERBOSE)) {
                ConsoleText.printTrace(thrown, console.err());
            }
            return (thrown instanceof UsageException ? ExitStatus.MISUSED : ExitStatus.FAILED).code();
        }
    }

    /** Tells whether stack traces were asked for. */
    static boolean isVerbose(ParseResult arguments) {
        return arguments.hasMatchedOption(VERBOSE);
    }

    /** Describes every command: for parsing, and for the man pages and completion that the build writes. */
    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Command> commands) {
        CommandSpec root = rootSpec();
        for (Command command : commands) {
            CommandSpec spec = withCommonOptions(command.spec().name(command.name()));
            root.addSubcommand(spec.name(), spec);
        }
        // A file name may well start with an @, and the last of two values wins, as scripts expect.
        return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private ExitStatus dispatch(String... arguments) {
        // Describing every command would take a good part of the start-up.
        Optional<Command> named = Stream.of(arguments)
                .limit(1)
                .flatMap(name -> find(name).stream())
                .findAny();
        CommandLine line = commandLine(named.map(List::of).orElse(COMMANDS));
        ParseResult parsed = line.parseArgs(withHelpAsOption(arguments));
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (!parsed.hasSubcommand() && !parsed.unmatched().isEmpty()) {
            throw new UnmatchedArgumentException(line, parsed.unmatched());
        } else if (parsed.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
            console.out().println("sheetmill " + ProgramVersion.current());
            return ExitStatus.DONE;
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            console.out().print(chosen.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
            return ExitStatus.DONE;
        } else if (!parsed.hasSubcommand()) {
            console.err().print(line.getUsageMessage(Ansi.OFF));
            return ExitStatus.MISUSED;
        }
        return find(chosen.commandSpec().name()).orElseThrow().run(chosen, environment, console);
    }

    private static Optional<Command> find(String name) {
        return COMMANDS.stream().filter(command -> command.name().equals(name)).findAny();
    }

    /** Lets {@code sheetmill help render} mean {@code sheetmill --help render}. */
    private static String[] withHelpAsOption(String... arguments) {
        String[] changed = arguments.clone();
        if (changed.length > 0 && changed[0].equals("help")) {
            changed[0] = "--help";
        }
        return changed;
    }

    private static CommandSpec rootSpec() {
        CommandSpec root = withHelp(CommandSpec.create().name("sheetmill"));
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .header(
                        "Turns the rows of a table and a template into images, print-ready sheets or a gallery.",
                        "",
                        "Examples:",
                        "  sheetmill init my-deck",
                        "  sheetmill preview",
                        "  sheetmill render cards.csv -t cards.svg -o deck.pdf",
                        "  sheetmill help render",
                        "")
                .customSynopsis("sheetmill COMMAND [options]")
                .commandListHeading("%nCommands:%n");
        root.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Cli::commandList);
        return root;
    }

    private static String commandList(CommandLine.Help help) {
        Map<String, CommandLine.Help> own = new LinkedHashMap<>();
        Map<String, CommandLine.Help> dropIns = new LinkedHashMap<>();
        help.subcommands()
                .forEach((name, each) ->
                        (find(name).orElseThrow() instanceof DropInCommand ? dropIns : own).put(name, each));
        return help.commandList(own)
                + help.createHeading("%nDrop-ins, which take other tools' flags:%n")
                + help.commandList(dropIns);
    }

    private static CommandSpec withCommonOptions(CommandSpec spec) {
        if (spec.findOption(VERBOSE) == null) {
            spec.addOption(JobArguments.specOf(Options.VERBOSE));
        }
        // A script may pass this to every command, even to one that it means nothing to.
        if (spec.findOption(Options.NO_SYSTEM_FONTS.toString()) == null) {
            spec.addOption(JobArguments.specOf(Options.NO_SYSTEM_FONTS).toBuilder()
                    .hidden(true)
                    .build());
        }
        return withHelp(spec);
    }

    private static CommandSpec withHelp(CommandSpec spec) {
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(WIDEST_OPTION)
                .sortOptions(false)
                .optionListHeading("%n");
        spec.parser().separator("=");
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }
}
