package io.sheetmill.template;

import static java.util.Objects.requireNonNull;

import io.sheetmill.template.dom.Element;
import io.sheetmill.template.text.PlacedLines;
import io.sheetmill.template.text.TextLine;
import io.sheetmill.template.text.TextLine.Segment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The lines of a text as the drawing has them, with what it takes to put a row's words in their place. Immutable. */
final class SampleText {
    /** What is left of a line such as <code>{{town}}, {{county}}</code> when it has nothing to say. */
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z},;:·•|/–—-]*");

    private final List<TextLine> lines;
    private final double spacing;
    private final List<Segment> placeholders;

    /** For the text and each span in it, the segment whose style and place a cell's words take. */
    private final Map<Element, Segment> replaced = new HashMap<>();

    SampleText(List<TextLine> lines) {
        this.lines = lines;
        this.placeholders = lines.stream()
                .flatMap(line -> line.segments().stream())
                .filter(segment -> segment.placeholder() != null)
                .toList();
        this.spacing = PlacedLines.spacingOf(lines);
        for (TextLine line : lines) {
            for (Segment segment : line.segments()) {
                for (Element owner : segment.owners()) {
                    replaced.merge(
                            owner,
                            segment,
                            (first, later) ->
                                    first.text().isBlank() && !later.text().isBlank() ? later : first);
                }
            }
        }
    }

    List<TextLine> lines() {
        return lines;
    }

    /** Returns how far apart the lines have been placed, or NaN if they have not been. */
    double spacing() {
        return spacing;
    }

    @SuppressWarnings("ReferenceEquality") // a text may say the same thing twice
    boolean takesTextOf(Element owner, Segment segment) {
        return replaced.get(owner) == segment;
    }

    boolean hasPlaceholders() {
        return !placeholders.isEmpty();
    }

    /** Returns the placeholders that a row leaves standing. */
    List<Segment> unfilled(Edits edits) {
        return placeholders.stream()
                .filter(segment -> edits.valueOf(requireNonNull(segment.placeholder())) == null)
                .filter(segment -> segment.owners().stream()
                        .map(edits::of)
                        .noneMatch(edit -> edit.removed() || edit.text() != null))
                .toList();
    }

    /** Tells whether {@code line} is one of several, and says nothing since all its placeholders are empty. */
    boolean isEmptied(TextLine line, Edits edits) {
        boolean isEmptied = false;
        for (Segment segment : lines.size() > 1 ? line.segments() : List.<Segment>of()) {
            Edits.Substitution found = segment.placeholder() == null ? null : edits.valueOf(segment.placeholder());
            boolean isEmpty = found == null
                    ? SEPARATORS.matcher(segment.text()).matches()
                    : found.value().stream().allMatch(phrase -> phrase.text().isBlank());
            if (!isEmpty
                    || segment.owners().stream()
                            .anyMatch(owner -> edits.of(owner).text() != null)) {
                return false;
            }
            isEmptied |= found != null;
        }
        return isEmptied;
    }
}
