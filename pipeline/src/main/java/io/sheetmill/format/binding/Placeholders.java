package io.sheetmill.format.binding;

import io.sheetmill.template.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds {@code %name%} in texts and in the links of images. */
public final class Placeholders {
    private Placeholders() {}

    /** Returns the names that a text or an image mentions; other elements mention none. */
    public static List<String> in(Element element) {
        return switch (element.name()) {
            case "text", "flowRoot" ->
                in(element.subtree().stream().map(Element::ownText).collect(Collectors.joining()));
            case "image" -> in(Objects.requireNonNullElse(element.attribute("href"), ""));
            default -> List.of();
        };
    }

    static List<String> in(String text) {
        int open = text.indexOf('%');
        if (open < 0) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (int close = text.indexOf('%', open + 1); close > 0; close = text.indexOf('%', open + 1)) {
            String name = text.substring(open + 1, close);
            if (isName(name)) {
                names.add(name);
            }
            open = close;
        }
        return names;
    }

    /** Allows letters, digits and {@code -_.:}, with spaces between them, but not signs alone. */
    static boolean isName(String text) {
        boolean hasLetter = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            hasLetter |= Character.isLetterOrDigit(c);
            if (!LiteralSigns.isLetter(c) && "-_.: ".indexOf(c) < 0) {
                return false;
            }
        }
        return hasLetter && !text.startsWith(" ") && !text.endsWith(" ");
    }
}
