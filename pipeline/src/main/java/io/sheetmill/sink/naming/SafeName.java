package io.sheetmill.sink.naming;

import io.sheetmill.scene.Fingerprint;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;

/** Makes names from users' data that Linux, macOS and Windows all accept, and that are the same on each. */
public final class SafeName {
    private static final String FORBIDDEN = "<>:\"/\\|?*";
    private static final Set<String> DEVICES = Set.of("CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$");

    /** File systems stop at 255. This leaves room for {@code _back}, an extension, and a copy's further suffix. */
    private static final int MOST_BYTES = 200;

    private SafeName() {}

    /** Returns the file in {@code folder} for a name from a user's data. */
    public static Path fileIn(Path folder, String name, String ending) {
        String safe = scrub(name);
        return folder.resolve(ofFile(safe.isEmpty() ? "_" : safe, ending));
    }

    /** Trims a field's value, and replaces each character that no name may hold with an underscore. */
    public static String scrub(String value) {
        String text = value.strip();
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            boolean forbidden = FORBIDDEN.indexOf(c) >= 0
                    || Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE;
            safe.appendCodePoint(forbidden ? '_' : c);
        }
        return safe.toString();
    }

    /** Completes a file's name from scrubbed text that is not empty. */
    public static String ofFile(String stem, String ending) {
        return shortened(withoutDevice(visible(stem))) + ending;
    }

    /** Completes a folder's name from scrubbed text. It is never empty, {@code .} or {@code ..}. */
    static String ofFolder(String name) {
        // Windows drops the dots and spaces that end a name.
        int end = name.length();
        while (end > 0 && (name.charAt(end - 1) == '.' || name.charAt(end - 1) == ' ')) {
            end--;
        }
        return end == 0 ? "_" : ofFile(name.substring(0, end), "");
    }

    private static String visible(String name) {
        return name.charAt(0) == '.' ? "_" + name.substring(1) : name;
    }

    /** On Windows {@code nul.png} is a device, whatever follows the dot. */
    private static String withoutDevice(String name) {
        int dot = name.indexOf('.');
        String word = (dot < 0 ? name : name.substring(0, dot)).strip().toUpperCase(Locale.ROOT);
        boolean port = word.length() == 4
                && (word.startsWith("COM") || word.startsWith("LPT"))
                && "0123456789¹²³".indexOf(word.charAt(3)) >= 0;
        return port || DEVICES.contains(word) ? "_" + name : name;
    }

    /** Cuts a long name short, and ends it in a hash of the whole so that it stays distinct. */
    private static String shortened(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= MOST_BYTES) {
            return name;
        }
        String hash = "~"
                + HexFormat.of().toHexDigits(new Fingerprint("name").add(name).value(), 12);
        int end = MOST_BYTES - hash.length();
        while ((bytes[end] & 0xc0) == 0x80) { // inside a character
            end--;
        }
        return new String(bytes, 0, end, StandardCharsets.UTF_8) + hash;
    }
}
