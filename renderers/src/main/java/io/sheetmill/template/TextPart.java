package io.sheetmill.template;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.template.dom.AspectRatioFit;
import io.sheetmill.template.dom.ComputedStyle;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.ElementScope;
import io.sheetmill.template.paint.DrawnElement;
import io.sheetmill.template.text.SvgTextStyle;
import io.sheetmill.template.text.TextElementReader;
import io.sheetmill.template.text.TextFrame;
import io.sheetmill.template.text.TextLine;
import io.sheetmill.template.text.TextLine.Stretch;
import io.sheetmill.text.GlyphOffsets;
import io.sheetmill.text.LaidOutText;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text whose styles and frame are compiled, so that a row's words only need to be set. */
final class TextPart implements TemplatePart {
    private static final Box UNIT_SQUARE = new Box(0, 0, 1, 1);

    private final TemplateSource workshop;
    private final Element element;
    private final ElementScope scope;
    private final TextFrame frame;
    private final List<TextLine> lines;
    private final SvgTextStyle strut;
    private final boolean variable;
    /** For the text and each span in it, the stretch whose style and place a cell's words take. */
    private final Map<Element, Stretch> carriers = new HashMap<>();

    /** A look with a cell's declarations on top: the key of the look that results. */
    record Restyling(ComputedStyle base, Map<String, String> declarations) {}

    TextPart(Element element, ElementScope scope, TemplateCompiler compiler) {
        this.workshop = compiler.workshop();
        this.element = element;
        this.scope = scope;
        this.frame = TextFrame.of(element, scope, compiler);
        this.lines = TextElementReader.read(element, scope, frame, compiler);
        // The text's own font only spaces the lines, so it does not matter if that font is missing.
        this.strut = SvgTextStyle.of(scope, scope, compiler.silenced());
        this.variable = !workshop.variables().styledWith(element).isEmpty();
        for (TextLine line : lines) {
            for (Stretch stretch : line.stretches()) {
                for (Element owner : stretch.owners()) {
                    carriers.merge(
                            owner,
                            stretch,
                            (first, later) ->
                                    first.text().isBlank() && !stretch.text().isBlank() ? later : first);
                }
            }
        }
    }

    @Override
    public DrawnElement draw(Edits edits, Problems problems) {
        ProblemLocator blame = new ProblemLocator(element.origin(), problems);
        try {
            Setting setting = new Setting(edits, blame, null);
            LaidOutText set = setting.set();
            if (setting.needsBounds) {
                set = new Setting(edits, new ProblemLocator(blame.place(), repeated -> {}), set.bounds()).set();
            }
            if (!set.lost().isEmpty()) {
                blame.warn(
                        Origin.NOWHERE,
                        "the text does not fit in " + element + ", and " + Problem.quote(set.lost()) + " is left out",
                        "shorten the text, give it more room, or lower --min-text-scale");
            }
            return new DrawnElement(set.node(), set.bounds());
        } catch (ProblemException failure) {
            throw failure.orAt(blame.place());
        }
    }

    /** One row's paragraphs, while they are put together. */
    private final class Setting {
        private final Edits edits;
        private final ProblemLocator blame;
        private final @Nullable Box bounds;
        private final List<Paragraph> paragraphs = new ArrayList<>(1);
        private List<Span> spans = new ArrayList<>(4);
        private GlyphOffsets nudges = GlyphOffsets.NONE;
        private boolean needsBounds;

        Setting(Edits edits, ProblemLocator blame, @Nullable Box bounds) {
            this.edits = edits;
            this.blame = blame;
            this.bounds = bounds;
        }

        LaidOutText set() {
            for (TextLine line : lines) {
                for (Stretch stretch : line.stretches()) {
                    add(stretch, line);
                }
                endParagraph(line);
            }
            return paragraphs.isEmpty()
                    ? new LaidOutText(Group.EMPTY, Box.NONE, 1, "")
                    : frame.set(
                            paragraphs,
                            workshop.studio().typesetter(),
                            workshop.studio().minTextScale(),
                            blame);
        }

        private void add(Stretch stretch, TextLine line) {
            for (Element owner : stretch.owners()) {
                ElementEdit edit = edits.of(owner);
                if (edit.removed()) {
                    return;
                }
                if (edit.text() != null) {
                    if (stretch.equals(carriers.get(owner))) {
                        blame.moveTo(edits.contentCell(owner));
                        replace(stretch, edit.text(), line);
                    }
                    return;
                }
            }
            if (variable
                    && stretch.text().indexOf('%') >= 0
                    && !edits.substitutions().isEmpty()) {
                replace(stretch, List.of(CellText.of(stretch.text())), line);
            } else {
                nudges = stretch.nudges();
                addText(stretch.text(), stretch.look());
            }
        }

        private void replace(Stretch stretch, List<CellText> phrases, TextLine line) {
            nudges = startOf(stretch.nudges());
            for (CellText phrase : phrases) {
                if (phrase.icon() != null || phrase.text().indexOf('%') < 0) {
                    addPhrase(phrase, stretch.look(), line);
                } else {
                    edits.substituted(phrase, blame::moveTo).forEach(part -> addPhrase(part, stretch.look(), line));
                }
            }
            if (spans.isEmpty()) {
                addText("", stretch.look());
            }
        }

        private void addPhrase(CellText phrase, SvgTextStyle base, TextLine line) {
            if (phrase.icon() != null) {
                addIcon(edits.substituted(phrase.text(), blame::moveTo), phrase.icon(), base);
                return;
            }
            SvgTextStyle look = restyled(base, phrase.style());
            String text = phrase.text();
            int start = 0;
            for (int end = text.indexOf('\n'); end >= 0; start = end + 1, end = text.indexOf('\n', start)) {
                addText(text.substring(start, end), look);
                endParagraph(line);
            }
            if (start < text.length()) {
                addText(text.substring(start), look);
            }
        }

        private void addText(String text, SvgTextStyle look) {
            needsBounds |= look.brush().dependsOnBounds();
            spans.add(new Span(look.casing().apply(text), look.on(bounds), null, nudges));
            nudges = GlyphOffsets.NONE;
        }

        private void addIcon(String file, CellText.Icon icon, SvgTextStyle base) {
            Illustration picture =
                    workshop.studio().illustrations().open(file, workshop.cellFiles(), workshop.drawing(), blame);
            SvgTextStyle placeholder = restyled(
                    base,
                    Map.of(
                            "font-family",
                            "sans-serif",
                            "font-weight",
                            "normal",
                            "font-style",
                            "normal",
                            "font-stretch",
                            "normal",
                            "font-size",
                            icon.scale() + "em"));
            spans.add(new Span(
                    icon.placeholder(),
                    placeholder.style(),
                    picture.in(UNIT_SQUARE, AspectRatioFit.CENTRED, true),
                    nudges,
                    icon.lowering()));
            nudges = GlyphOffsets.NONE;
        }

        private SvgTextStyle restyled(SvgTextStyle base, Map<String, String> declarations) {
            if (declarations.isEmpty()) {
                return base;
            }
            ElementScope outer = base.scope();
            return workshop.studio()
                    .looks()
                    .get(
                            new Restyling(outer.style(), declarations),
                            blame,
                            found -> SvgTextStyle.of(
                                    outer.within(outer.element(), outer.style().child(null, declarations)),
                                    scope,
                                    new TemplateCompiler(workshop, new Edits(), found)));
        }

        private void endParagraph(TextLine line) {
            if (!spans.isEmpty()) {
                paragraphs.add(new Paragraph(spans, strut.style(), line.align(), line.rightToLeft(), line.indent()));
                spans = new ArrayList<>(4);
            }
        }
    }

    /** Keeps where a stretch starts, and drops the kerning that was meant for its old letters. */
    private static GlyphOffsets startOf(GlyphOffsets nudges) {
        return nudges.equals(GlyphOffsets.NONE)
                ? nudges
                : new GlyphOffsets(
                        firstOf(nudges.x()),
                        firstOf(nudges.y()),
                        firstOf(nudges.dx()),
                        firstOf(nudges.dy()),
                        List.of());
    }

    private static List<Double> firstOf(List<Double> values) {
        return values.size() > 1 ? values.subList(0, 1) : values;
    }
}
