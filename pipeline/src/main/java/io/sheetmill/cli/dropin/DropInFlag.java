package io.sheetmill.cli.dropin;

import io.sheetmill.job.option.Option;
import java.util.List;

/**
 * An option as another tool spells it.
 *
 * @param names each with its dashes
 */
public record DropInFlag(List<String> names, Option<?> option) {
    /** Spells an option with a short name, and with its own long one. */
    public static DropInFlag of(String shortName, Option<?> option) {
        return new DropInFlag(List.of(shortName, option.toString()), option);
    }

    public static DropInFlag of(Option<?> option) {
        return new DropInFlag(List.of(option.toString()), option);
    }
}
