package io.sheetmill.template;

import static java.util.Objects.requireNonNull;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.template.dom.AspectRatioFit;
import io.sheetmill.template.dom.ComputedStyle;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.ElementScope;
import io.sheetmill.template.paint.DrawnElement;
import io.sheetmill.template.text.SvgTextStyle;
import io.sheetmill.template.text.TextElementReader;
import io.sheetmill.template.text.TextFrame;
import io.sheetmill.template.text.TextLine;
import io.sheetmill.template.text.TextLine.Segment;
import io.sheetmill.text.CharacterPositions;
import io.sheetmill.text.LaidOutText;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled {@code <text>}: its styles and its frame are read once, so that each row only has its words laid out. */
final class TextPart implements TemplatePart {

    private final TemplateSource source;
    private final SvgLoader loader;
    private final Element element;
    private final ElementScope scope;
    private final TextFrame frame;
    private final List<TextLine> lines;
    private final SvgTextStyle strut;
    private final boolean variable;
    /** For the text and each span in it, the segment whose style and place a cell's words take. */
    private final Map<Element, Segment> replacedSegments = new HashMap<>();

    /** A style with a cell's declarations on top: the cache key of the text style that results. */
    record StyleOverride(ComputedStyle base, Map<String, String> declarations) {}

    TextPart(Element element, ElementScope scope, TemplateCompiler compiler) {
        this.source = compiler.source();
        this.loader = source.loader();
        this.element = element;
        this.scope = scope;
        this.frame = TextFrame.of(element, scope, compiler);
        this.lines = TextElementReader.read(element, scope, frame, compiler);
        // The text's own font only spaces the lines, so it does not matter if that font is missing.
        this.strut = SvgTextStyle.of(scope, scope, compiler.silenced());
        this.variable = !source.variables().styledWith(element).isEmpty();
        for (TextLine line : lines) {
            for (Segment segment : line.segments()) {
                for (Element owner : segment.owners()) {
                    replacedSegments.merge(owner, segment, TextPart::firstWithText);
                }
            }
        }
    }

    @Override
    public DrawnElement draw(Edits edits, Problems problems) {
        ProblemLocator locator = new ProblemLocator(element.origin(), problems);
        try {
            ParagraphBuilder builder = new ParagraphBuilder(edits, locator, null);
            LaidOutText set = builder.set();
            if (builder.needsBounds) {
                set = new ParagraphBuilder(edits, new ProblemLocator(locator.place(), repeated -> {}), set.bounds())
                        .set();
            }
            if (!set.lost().isEmpty()) {
                locator.warn(
                        Origin.NOWHERE,
                        "the text does not fit in " + element + ", and " + Problem.quote(set.lost()) + " is left out",
                        "shorten the text, give it more room, or lower --min-text-scale");
            }
            return new DrawnElement(set.node(), set.bounds());
        } catch (ProblemException failure) {
            throw failure.orAt(locator.place());
        }
    }

    /** One row's paragraphs, while they are put together. */
    private final class ParagraphBuilder {
        private final Edits edits;
        private final ProblemLocator locator;
        private final @Nullable Box bounds;
        private final List<Paragraph> paragraphs = new ArrayList<>(1);
        private List<Span> spans = new ArrayList<>(4);
        private CharacterPositions offsets = CharacterPositions.NONE;
        private boolean needsBounds;

        ParagraphBuilder(Edits edits, ProblemLocator locator, @Nullable Box bounds) {
            this.edits = edits;
            this.locator = locator;
            this.bounds = bounds;
        }

        LaidOutText set() {
            for (TextLine line : lines) {
                for (Segment segment : line.segments()) {
                    add(segment, line);
                }
                endParagraph(line);
            }
            return paragraphs.isEmpty()
                    ? new LaidOutText(Group.EMPTY, Box.NONE, 1, "")
                    : frame.set(paragraphs, loader.typesetter(), loader.minTextScale(), locator);
        }

        private void add(Segment segment, TextLine line) {
            for (Element owner : segment.owners()) {
                ElementEdit edit = edits.of(owner);
                if (edit.removed()) {
                    return;
                }
                if (edit.text() != null) {
                    if (segment.number()
                            == requireNonNull(replacedSegments.get(owner)).number()) {
                        locator.moveTo(edits.contentCell(owner));
                        replace(segment, edit.text(), line);
                    }
                    return;
                }
            }
            if (variable
                    && segment.text().indexOf('%') >= 0
                    && !edits.substitutions().isEmpty()) {
                replace(segment, List.of(CellText.of(segment.text())), line);
            } else {
                offsets = segment.offsets();
                addText(segment.text(), segment.textStyle());
            }
        }

        private void replace(Segment segment, List<CellText> phrases, TextLine line) {
            offsets = startOf(segment.offsets());
            for (CellText phrase : phrases) {
                if (phrase.icon() != null || phrase.text().indexOf('%') < 0) {
                    addPhrase(phrase, segment.textStyle(), line);
                } else {
                    edits.substituted(phrase, locator::moveTo)
                            .forEach(part -> addPhrase(part, segment.textStyle(), line));
                }
            }
            if (spans.isEmpty()) {
                addText("", segment.textStyle());
            }
        }

        private void addPhrase(CellText phrase, SvgTextStyle base, TextLine line) {
            if (phrase.icon() != null) {
                addIcon(edits.substituted(phrase.text(), locator::moveTo), phrase.icon(), base);
                return;
            }
            SvgTextStyle textStyle = restyled(base, phrase.style());
            String text = phrase.text();
            int start = 0;
            for (int end = text.indexOf('\n'); end >= 0; start = end + 1, end = text.indexOf('\n', start)) {
                addText(text.substring(start, end), textStyle);
                endParagraph(line);
            }
            if (start < text.length()) {
                addText(text.substring(start), textStyle);
            }
        }

        private void addText(String text, SvgTextStyle textStyle) {
            needsBounds |= textStyle.paints().dependsOnBounds();
            spans.add(new Span(textStyle.textTransform().apply(text), textStyle.on(bounds), null, offsets, 0));
            offsets = CharacterPositions.NONE;
        }

        private void addIcon(String file, CellText.Icon icon, SvgTextStyle base) {
            Illustration picture = source.picture(file, source.cellFiles(), locator);
            Map<String, String> font =
                    new HashMap<>(Map.of("font-family", "sans-serif", "font-size", icon.scale() + "em"));
            List.of("font-weight", "font-style", "font-stretch").forEach(property -> font.put(property, "normal"));
            Node square = picture.in(Box.UNIT, AspectRatioFit.CENTRED, true);
            spans.add(new Span(icon.placeholder(), restyled(base, font).style(), square, offsets, icon.lowering()));
            offsets = CharacterPositions.NONE;
        }

        private SvgTextStyle restyled(SvgTextStyle base, Map<String, String> declarations) {
            if (declarations.isEmpty()) {
                return base;
            }
            ElementScope outer = base.scope();
            return loader.textStyles().get(new StyleOverride(outer.style(), declarations), locator, found -> {
                ElementScope inner = outer.within(outer.element(), outer.style().child(null, declarations));
                return SvgTextStyle.of(inner, scope, new TemplateCompiler(source, new Edits(), found));
            });
        }

        private void endParagraph(TextLine line) {
            if (!spans.isEmpty()) {
                paragraphs.add(new Paragraph(spans, strut.style(), line.align(), line.rightToLeft(), line.indent()));
                spans = new ArrayList<>(4);
            }
        }
    }

    private static Segment firstWithText(Segment first, Segment later) {
        return first.text().isBlank() && !later.text().isBlank() ? later : first;
    }

    /** Keeps where a segment starts, and drops the kerning that was meant for its old letters. */
    private static CharacterPositions startOf(CharacterPositions offsets) {
        if (offsets.equals(CharacterPositions.NONE)) {
            return offsets;
        }
        return new CharacterPositions(
                firstOf(offsets.x()), firstOf(offsets.y()), firstOf(offsets.dx()), firstOf(offsets.dy()), List.of());
    }

    private static List<Double> firstOf(List<Double> values) {
        return values.size() > 1 ? values.subList(0, 1) : values;
    }
}
