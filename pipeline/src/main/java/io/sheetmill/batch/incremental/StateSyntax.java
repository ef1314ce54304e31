package io.sheetmill.batch.incremental;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the lines of a state or a journal. Both are UTF-8, under the heading {@code sheetmill state 1}.
 * Each line starts with the CRC-32 of its rest, which is one of these:
 *
 * <pre>
 * made KEY SIZE MICROSECONDS CRC32C PATH   this file was written, or found up to date
 * stale ...                                the same of a file that the job no longer makes
 * left PATH                                this file is another shard's
 * temporaries PREFIX FOLDER                where to clear up if this run is killed
 * end                                      the state is complete
 * </pre>
 */
final class StateSyntax {
    private static final HexFormat HEX = HexFormat.of();
    private static final int CHECK_LENGTH = 8;

    private StateSyntax() {}

    static String write(StateEntry entry) {
        String text = "end";
        if (entry instanceof StateEntry.Made made) {
            OutputVersion version = made.version();
            text = String.join(
                    " ",
                    made.wanted() ? "made" : "stale",
                    HEX.toHexDigits(made.key()),
                    Long.toString(version.size()),
                    Long.toString(version.modified()),
                    HEX.toHexDigits((int) version.checksum()),
                    escaped(made.file()));
        } else if (entry instanceof StateEntry.Left left) {
            text = "left " + escaped(left.file());
        } else if (entry instanceof StateEntry.Temporaries temporaries) {
            text = String.join(" ", "temporaries", temporaries.prefix(), escaped(temporaries.folder()));
        }
        return checkOf(text) + " " + text;
    }

    /** Returns null if the line is damaged. */
    static @Nullable StateEntry read(String line) {
        if (line.length() <= CHECK_LENGTH) {
            return null;
        }
        String text = line.substring(CHECK_LENGTH + 1);
        try {
            return line.startsWith(checkOf(text) + " ") ? parse(text) : null;
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return null;
        }
    }

    private static @Nullable StateEntry parse(String text) {
        String[] words = text.split(" ", 6);
        return switch (words[0]) {
            case "made", "stale" ->
                new StateEntry.Made(
                        unescaped(words[5]),
                        HexFormat.fromHexDigitsToLong(words[1]),
                        new OutputVersion(
                                Long.parseLong(words[2]),
                                Long.parseLong(words[3]),
                                HexFormat.fromHexDigitsToLong(words[4])),
                        words[0].equals("made"));
            case "left" -> new StateEntry.Left(unescaped(text.split(" ", 2)[1]));
            case "temporaries" -> new StateEntry.Temporaries(unescaped(text.split(" ", 3)[2]), words[1]);
            case "end" -> new StateEntry.End();
            default -> null;
        };
    }

    private static String checkOf(String text) {
        CRC32 check = new CRC32();
        check.update(text.getBytes(StandardCharsets.UTF_8));
        return HEX.toHexDigits((int) check.getValue());
    }

    private static String escaped(String path) {
        return path.replace("%", "%25").replace("\n", "%0a").replace("\r", "%0d");
    }

    private static String unescaped(String text) {
        return text.replace("%0d", "\r").replace("%0a", "\n").replace("%25", "%");
    }
}
