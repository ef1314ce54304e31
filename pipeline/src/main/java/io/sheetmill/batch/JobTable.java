package io.sheetmill.batch;

import io.sheetmill.job.Option;
import io.sheetmill.job.Options;
import io.sheetmill.job.Settings;
import io.sheetmill.job.UsageException;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import io.sheetmill.toml.Setting;
import java.util.List;

/** Reads a table of a job file, whose keys are the long options. */
final class JobTable {
    private JobTable() {}

    static Settings read(Setting table) {
        Settings settings = Settings.DEFAULTS;
        for (Setting entry : table.entries()) {
            Option<?> option = Options.find(entry.key()).orElseThrow(() -> unknown(entry));
            for (Setting value : valuesOf(entry, option)) {
                try {
                    settings = settings.plus(option, value.literal());
                } catch (UsageException wrong) {
                    throw value.wrong(wrong.problem().hint()
                            + (value.kind() == Setting.Kind.NUMBER
                                            && option.label().equals("LENGTH")
                                    ? ", in quotes"
                                    : ""));
                }
            }
            if (entry.kind() == Setting.Kind.ARRAY && entry.children().isEmpty()) {
                settings = settings.withNone(option);
            }
        }
        return settings;
    }

    private static List<Setting> valuesOf(Setting entry, Option<?> option) {
        List<Setting> values =
                entry.kind() == Setting.Kind.ARRAY && option.isRepeatable() ? entry.children() : List.of(entry);
        for (Setting value : values) {
            if (value.kind() == Setting.Kind.ARRAY || value.kind() == Setting.Kind.TABLE) {
                throw value.wrong(option.isRepeatable() ? "write a list of texts in quotes" : "write one value");
            } else if (value.kind() == Setting.Kind.BOOLEAN && !option.isFlag()) {
                throw value.wrong("write " + entry.key() + " = \"" + option.label() + "\", or leave it out");
            }
        }
        return values;
    }

    private static ProblemException unknown(Setting entry) {
        return new ProblemException(
                entry.origin(),
                "unknown key " + Problem.quote(entry.key()),
                Options.nearest(entry.key())
                        .map(Spelling::didYouMean)
                        .orElse("the keys are data and the long options that sheetmill render --help lists"));
    }
}
