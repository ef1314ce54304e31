package io.sheetmill.template.text;

import io.sheetmill.template.dom.ComputedStyle;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.ElementContent;
import io.sheetmill.template.dom.ElementResolver;
import io.sheetmill.template.dom.ElementScope;
import io.sheetmill.template.dom.GeometryReader;
import io.sheetmill.template.text.TextLine.Segment;
import io.sheetmill.text.Align;
import io.sheetmill.text.CharacterPositions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Reads an SVG text element into lines of styled segments, resolving its white space and its glyphs' positions. */
public final class TextElementReader {
    private static final Set<String> SPANS =
            Set.of("tspan", "textPath", "a", "flowDiv", "flowPara", "flowSpan", "flowLine");

    private static final char LINE_SEPARATOR = '\u2028';
    private static final char PARAGRAPH_SEPARATOR = '\u2029';

    private final ElementResolver resolver;
    private final ElementScope text;
    private final boolean wraps;
    private final boolean anchored;
    private final List<TextLine> lines = new ArrayList<>();
    private final List<Element> owners = new ArrayList<>();
    private final Deque<GlyphPositionLists> positions = new ArrayDeque<>();
    private List<Segment> segments = new ArrayList<>();
    private ElementScope block;
    private boolean afterSpace = true;

    private TextElementReader(ElementScope text, TextFrame frame, ElementResolver resolver) {
        this.resolver = resolver;
        this.text = text;
        this.wraps = frame.wraps();
        this.anchored = frame instanceof TextFrame.Anchored;
        this.block = text;
    }

    /** Returns at least one line. Every span has a segment in them, if only an empty one, for a cell to take over. */
    public static List<TextLine> read(Element element, ElementScope text, TextFrame frame, ElementResolver resolver) {
        TextElementReader reader = new TextElementReader(text, frame, resolver);
        reader.read(element, text);
        if (!reader.segments.isEmpty()) {
            reader.endLine();
        }
        return reader.lines;
    }

    private void read(Element element, ElementScope scope) {
        boolean isLine = isLine(element);
        if (isLine) {
            if (segments.stream().anyMatch(segment -> !segment.text().isBlank())) {
                endLine();
            }
            segments.clear();
            afterSpace = true;
            block = scope;
        }
        owners.add(element);
        // Wrapped text keeps positions only for programs that cannot wrap, and a line's come from its parent.
        if (!wraps) {
            positions.push(
                    GlyphPositionLists.of(scope, anchored && !isLine && hasOwnPlace(element), resolver.problems()));
        }
        SvgTextStyle textStyle = SvgTextStyle.of(scope, text, resolver);
        int linesBefore = lines.size();
        int segmentsBefore = segments.size();
        for (ElementContent part : element.content()) {
            if (part instanceof ElementContent.Characters characters) {
                add(characters.text(), textStyle, element);
            } else if (part instanceof Element child && SPANS.contains(child.name())) {
                ElementScope inner = resolver.enter(child, scope);
                if (inner.style().isDisplayed()) {
                    read(child, inner);
                }
            }
        }
        if (lines.size() == linesBefore && segments.size() == segmentsBefore) {
            segments.add(new Segment(List.copyOf(owners), textStyle, "", GlyphPositionLists.next(positions, 1, false)));
        }
        positions.poll();
        owners.remove(owners.size() - 1);
        if (isLine && !segments.isEmpty()) {
            endLine();
        }
    }

    /** The frame has the place of the text element itself, unless that places its glyphs one by one. */
    private boolean hasOwnPlace(Element element) {
        return !element.isText()
                || GeometryReader.items(element.attribute("x", "") + " " + element.attribute("y", ""))
                                .size()
                        > 2;
    }

    private boolean isLine(Element element) {
        return switch (element.name()) {
            case "flowPara", "flowLine" -> true;
            case "tspan" ->
                owners.size() == 1 && element.attribute("sodipodi:role", "").equals("line");
            default -> false;
        };
    }

    private void add(String characters, SvgTextStyle textStyle, Element parent) {
        if (characters.isBlank()
                && segments.isEmpty()
                && (parent.name().equals("flowRoot")
                        || parent.children().stream().anyMatch(this::isLine))) {
            return; // the indentation between lines
        }
        ComputedStyle style = textStyle.scope().style();
        String whiteSpace = style.get("white-space", "normal");
        boolean keepsBreaks = whiteSpace.startsWith("pre") || whiteSpace.equals("break-spaces");
        boolean keepsSpaces = keepsBreaks
                ? !whiteSpace.equals("pre-line")
                : style.get("xml:space", "").equals("preserve");
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < characters.length(); i++) {
            char c = characters.charAt(i);
            boolean space = c == ' ' || c == '\t' || c == '\r' || c == '\n';
            if (c == '\n' ? keepsBreaks : c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR) {
                addSegment(kept, textStyle);
                endLine();
            } else if (!space || keepsSpaces || !afterSpace) {
                kept.append(space ? ' ' : c);
                afterSpace = space && !keepsSpaces;
            }
        }
        if (!kept.isEmpty()) {
            addSegment(kept, textStyle);
        }
    }

    private void addSegment(StringBuilder kept, SvgTextStyle textStyle) {
        CharacterPositions offsets = GlyphPositionLists.next(positions, kept.codePointCount(0, kept.length()), true);
        segments.add(new Segment(List.copyOf(owners), textStyle, kept.toString(), offsets));
        kept.setLength(0);
    }

    private void endLine() {
        Segment last = segments.get(segments.size() - 1);
        if (afterSpace && last.text().endsWith(" ")) {
            String trimmed = last.text().substring(0, last.text().length() - 1);
            segments.set(segments.size() - 1, new Segment(last.owners(), last.textStyle(), trimmed, last.offsets()));
        }
        ComputedStyle style = (wraps ? block : segments.get(0).textStyle().scope()).style();
        boolean rightToLeft = style.get("direction", "ltr").equals("rtl");
        double indent = wraps ? style.length("text-indent", style.get("text-indent", "0"), 0, resolver.problems()) : 0;
        lines.add(new TextLine(segments, align(style, rightToLeft), rightToLeft, indent, Double.NaN, Double.NaN));
        segments = new ArrayList<>();
        afterSpace = true;
    }

    /** As in Inkscape, wrapped text follows whichever of the two properties is declared nearer. */
    private Align align(ComputedStyle style, boolean rightToLeft) {
        ComputedStyle nearest = style;
        while (nearest.parent() != null
                && !nearest.declares("text-anchor")
                && !(wraps && nearest.declares("text-align"))) {
            nearest = nearest.parent();
        }
        return alignOf(
                nearest.own(wraps && nearest.declares("text-align") ? "text-align" : "text-anchor", "start"),
                rightToLeft);
    }

    static Align alignOf(String keyword, boolean rightToLeft) {
        return switch (keyword) {
            case "middle", "center" -> Align.MIDDLE;
            case "end" -> Align.END;
            case "justify" -> Align.JUSTIFY;
            case "left" -> rightToLeft ? Align.END : Align.START;
            case "right" -> rightToLeft ? Align.START : Align.END;
            default -> Align.START;
        };
    }
}
