package io.sheetmill.batch;

import io.sheetmill.batch.toml.TomlValue;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import io.sheetmill.problem.UsageException;
import java.util.List;

/** Reads a table of a job file, whose keys are the long options, as {@link Settings}. */
final class JobSettingsReader {
    private JobSettingsReader() {}

    static Settings read(TomlValue table) {
        Settings settings = Settings.DEFAULTS;
        for (TomlValue entry : table.entries()) {
            Option<?> option = Options.find(entry.key()).orElseThrow(() -> unknown(entry));
            for (TomlValue value : valuesOf(entry, option)) {
                try {
                    settings = settings.plus(option, value.literal());
                } catch (UsageException wrong) {
                    throw value.wrong(wrong.problem().hint()
                            + (value.kind() == TomlValue.Kind.NUMBER
                                            && option.label().equals("LENGTH")
                                    ? ", in quotes"
                                    : ""));
                }
            }
            if (entry.kind() == TomlValue.Kind.ARRAY && entry.children().isEmpty()) {
                settings = settings.withNone(option);
            }
        }
        return settings;
    }

    private static List<TomlValue> valuesOf(TomlValue entry, Option<?> option) {
        List<TomlValue> values =
                entry.kind() == TomlValue.Kind.ARRAY && option.isRepeatable() ? entry.children() : List.of(entry);
        for (TomlValue value : values) {
            if (value.kind() == TomlValue.Kind.ARRAY || value.kind() == TomlValue.Kind.TABLE) {
                throw value.wrong(option.isRepeatable() ? "write a list of texts in quotes" : "write one value");
            } else if (value.kind() == TomlValue.Kind.BOOLEAN && !option.isFlag()) {
                throw value.wrong("write " + entry.key() + " = \"" + option.label() + "\", or leave it out");
            }
        }
        return values;
    }

    private static ProblemException unknown(TomlValue entry) {
        return new ProblemException(
                entry.origin(),
                "unknown key " + Problem.quote(entry.key()),
                Options.nearest(entry.key())
                        .map(Spelling::didYouMean)
                        .orElse("the keys are data and the long options that sheetmill render --help lists"));
    }
}
