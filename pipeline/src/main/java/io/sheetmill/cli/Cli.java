package io.sheetmill.cli;

import io.sheetmill.dropin.ccgbuilder.CcgBuilderDropIn;
import io.sheetmill.dropin.countersheet.CountersheetDropIn;
import io.sheetmill.dropin.csv2html.Csv2HtmlDropIn;
import io.sheetmill.dropin.genpinoutsvg.GenPinoutSvgDropIn;
import io.sheetmill.dropin.hctiws.HctiwsDropIn;
import io.sheetmill.job.Environment;
import io.sheetmill.job.Failure;
import io.sheetmill.job.Options;
import io.sheetmill.job.UsageException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs a command line in this process, on given streams and without exiting. */
public final class Cli {
    private static final List<Command> COMMANDS = List.of(
            new RenderCommand(),
            new RunCommand(),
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
            Messages.print(Mistakes.explain(mistake), console.err());
            return ExitStatus.MISUSED.code();
        } catch (RuntimeException | Error thrown) {
            Messages.print(Failure.of(thrown).problem(), console.err());
            if (List.of(arguments).contains(VERBOSE)) {
                Messages.printTrace(thrown, console.err());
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
        CommandSpec root = rootSpec();
        for (Command command : COMMANDS) {
            CommandSpec spec = withCommonOptions(command.spec());
            root.addSubcommand(spec.name(), spec);
        }
        // A file name may well start with an @, and the last of two values wins, as scripts expect.
        return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private ExitStatus dispatch(String... arguments) {
        CommandLine line = commandLine();
        ParseResult parsed = line.parseArgs(withHelpAsOption(arguments));
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
            console.out().println("sheetmill " + Version.current());
            return ExitStatus.DONE;
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            console.out().print(chosen.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
            return ExitStatus.DONE;
        } else if (!parsed.hasSubcommand()) {
            console.err().print(line.getUsageMessage(Ansi.OFF));
            return ExitStatus.MISUSED;
        }
        List<String> names = List.copyOf(line.getSubcommands().keySet());
        return COMMANDS.get(names.indexOf(chosen.commandSpec().name())).run(chosen, environment, console);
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
                        "  sheetmill render cards.csv -t cards.svg -o deck.pdf",
                        "  sheetmill render --help",
                        "")
                .customSynopsis("sheetmill COMMAND [options]")
                .commandListHeading("%nCommands:%n");
        return root;
    }

    private static CommandSpec withCommonOptions(CommandSpec spec) {
        if (spec.findOption(VERBOSE) == null) {
            spec.addOption(JobArguments.specOf(Options.VERBOSE, List.of(VERBOSE)));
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
