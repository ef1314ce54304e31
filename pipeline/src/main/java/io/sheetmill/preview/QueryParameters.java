package io.sheetmill.preview;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The parameters in the query of a request's URL. */
record QueryParameters(List<String> pairs) {
    /** Says that a parameter is not what the page would have sent. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed(String name) {
            super("The parameter " + name + " has to be a whole number.");
        }
    }

    static QueryParameters of(URI uri) {
        return new QueryParameters(
                uri.getRawQuery() == null
                        ? List.of()
                        : List.of(uri.getRawQuery().split("&")));
    }

    /** Returns a parameter, or an empty text if it is not there. */
    String text(String name) {
        return pairs.stream()
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                .findFirst()
                .orElse("");
    }

    /** Returns a parameter that is not negative, or 0 if it is not there. */
    long number(String name) {
        String digits = text(name);
        if (!digits.matches("[0-9]{0,18}")) {
            throw new Malformed(name);
        }
        return digits.isEmpty() ? 0 : Long.parseLong(digits);
    }
}
