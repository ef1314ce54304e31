package io.sheetmill.benchmarks;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The example card, and the changes to it that could defeat a cache. Each is a few elements put into its template. */
public enum Design {
    /** The example as it is. */
    PLAIN(300, "", ""),
    /** A noisy picture under all the text, so that no changing band is flat. */
    TEXTURED(
            300,
            "<text id=\"title\"",
            "<image width='63.5' height='88.9' preserveAspectRatio='none' opacity='0.5' href='art/grain.png'/>"),
    /** A blurred shadow and a translucent frame above the art. */
    FRAMED(300, "<g id=\"coin\"", """
            <filter id='shadow' x='-0.2' y='-0.2' width='1.4' height='1.4'><feDropShadow dx='0.5' dy='0.5' stdDeviation='0.8'/></filter>
            <rect x='6' y='6' width='51.5' height='35' rx='2' fill='#fff3' stroke='#fff8' stroke-width='2' filter='url(#shadow)'/>"""),
    /** A blurred shadow under text that is different on every card. */
    SHADOWED(300, "<text id=\"title\"", """
            <filter id='shadow' x='-0.1' y='-0.5' width='1.2' height='2'><feDropShadow dx='0.2' dy='0.2' stdDeviation='0.3'/></filter>
            <style>#title { filter: url(#shadow) }</style>"""),
    /** A large painting of each card's own, under a textured frame, and a shadow under the title. */
    PAINTED(300, "<text id=\"title\"", """
            <image width='63.5' height='88.9' preserveAspectRatio='none' href='art/frame.png'/>
            <filter id='shadow' x='-0.1' y='-0.5' width='1.2' height='2'>
              <feFlood flood-opacity='0.8' result='flood'/><feComposite in='flood' in2='SourceGraphic' operator='in'/>
              <feGaussianBlur stdDeviation='0.3'/><feOffset dx='0.2' dy='0.2' result='offset'/>
              <feComposite in='SourceGraphic' in2='offset'/>
            </filter>
            <style>#title { filter: url(#shadow) }</style>"""),
    /** Four times the pixels. */
    DPI_600(600, "", ""),
    /** Five thousand more elements on the card. */
    CROWDED(300, "<g id=\"coin\"", specks());

    private final int dpi;
    private final String anchor;
    private final String addition;

    Design(int dpi, String anchor, String addition) {
        this.dpi = dpi;
        this.anchor = anchor;
        this.addition = addition;
    }

    int dpi() {
        return dpi;
    }

    String applyTo(String template) {
        int at = template.indexOf(anchor);
        if (at < 0) {
            throw new IllegalStateException("the example template no longer has " + anchor);
        }
        return template.substring(0, at) + addition + template.substring(at);
    }

    private static String specks() {
        Random random = new Random(1);
        return IntStream.range(0, 5000)
                .mapToObj(i -> "<circle id='speck" + i + "' r='0.15' fill='#fff6' cx='"
                        + (4 + random.nextInt(555) / 10.0) + "' cy='" + (4 + random.nextInt(770) / 10.0) + "'/>")
                .collect(Collectors.joining("\n"));
    }
}
