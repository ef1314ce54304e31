package io.sheetmill.format.binding;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.template.Drawing;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.GeometryReader;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the texts whose sample is centred although the drawing states no alignment: Illustrator, Affinity and Figma
 * export only where a text starts.
 */
record CentredSamples(Drawing drawing, Box item) {
    /** How far off centre a sample may be: as a share of its height, and of its width, which a stand-in font changes. */
    private static final double OF_HEIGHT = 0.1;

    private static final double OF_WIDTH = 0.03;

    /** A sample that fills more of its room than this would look centred however it was aligned. */
    private static final double MOST_FILLED = 0.8;

    /** How many of the elements under a text are tried as the shape behind it. */
    private static final int MOST_SHAPES = 40;

    private static final List<String> STATEMENTS =
            List.of("text-anchor", "text-align", "shape-inside", "inline-size", "writing-mode");

    /** Returns those among {@code texts}, with a note for each. */
    Set<Element> among(List<Element> texts, Problems problems) {
        Map<Element, Box> places = new LinkedHashMap<>();
        texts.stream().filter(this::statesNoAlignment).forEach(text -> places.put(text, drawing.visualBounds(text)));
        Set<Element> centred = new LinkedHashSet<>();
        places.forEach((text, place) -> {
            if (place.hasArea()
                    && places.values().stream().noneMatch(other -> isFlushLeftWith(place, other))
                    && (isCentred(place, item)
                            || shapesUnder(text)
                                    .anyMatch(shape ->
                                            isCentred(place, drawing.placeOf(shape)) && drawing.shows(shape)))) {
                centred.add(text);
                problems.report(Problem.note(
                        text.origin(),
                        text + " states no alignment, and is kept centred as its sample is",
                        "to align it otherwise, give it a text-align, in its style or by a column"));
            }
        });
        return centred;
    }

    private boolean statesNoAlignment(Element text) {
        List<Element> parts = text.subtree();
        boolean linesStartAlike = drawing.linesOf(text).size() > 1
                && parts.stream()
                                .map(part -> part.attribute("x"))
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        <= 1;
        return text.name().equals("text")
                && !linesStartAlike
                && parts.stream().noneMatch(part -> part.name().equals("textPath"))
                && parts.stream()
                        .map(drawing::styleOf)
                        .allMatch(style -> STATEMENTS.stream()
                                .allMatch(name -> style.get(name, "").matches("|lr.*|horizontal.*")));
    }

    /** Two samples of different widths that start alike are set to a margin. */
    private static boolean isFlushLeftWith(Box place, Box other) {
        return Math.abs(place.x() - other.x()) < OF_HEIGHT * place.height()
                && Math.abs(place.width() - other.width()) > place.height();
    }

    private static boolean isCentred(Box text, Box room) {
        return text.width() <= MOST_FILLED * room.width()
                && text.centreY() > room.y()
                && text.centreY() < room.bottom()
                && Math.abs(text.centreX() - room.centreX()) <= OF_HEIGHT * text.height() + OF_WIDTH * text.width();
    }

    /** Returns the shapes and images that come last before {@code text}. */
    private Stream<Element> shapesUnder(Element text) {
        List<Element> all = drawing.elements();
        return IntStream.iterate(all.indexOf(text) - 1, index -> index >= 0, index -> index - 1)
                .mapToObj(all::get)
                .filter(element ->
                        GeometryReader.isShape(element) || element.name().equals("image"))
                .limit(MOST_SHAPES);
    }
}
