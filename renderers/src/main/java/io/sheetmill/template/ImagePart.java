package io.sheetmill.template;

import io.sheetmill.files.FileFinder;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import io.sheetmill.template.dom.AspectRatioFit;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.ElementScope;
import io.sheetmill.template.paint.DrawnElement;
import io.sheetmill.template.text.Placeholder;
import java.util.List;
import java.util.Set;

/** A compiled {@code <image>}, whose file a row may choose. The template's own is opened only if a row keeps it. */
final class ImagePart implements TemplatePart {
    private static final Set<String> BLOCKY = Set.of("pixelated", "crisp-edges", "optimizeSpeed");

    private final TemplateSource source;
    private final Element element;
    private final String link;
    private final Box room;
    private final boolean hasWidth;
    private final boolean hasHeight;
    private final AspectRatioFit fit;
    private final boolean smooth;
    /** The link as it has to be read for {@link #placeholders} to lie in it. */
    private final String reading;

    private final List<Placeholder> placeholders;

    ImagePart(Element element, ElementScope scope, TemplateCompiler compiler) {
        this.source = compiler.source();
        this.element = element;
        this.link = scope.element().attribute("href", "").strip();
        this.room = scope.box("0", "0", scope.viewport(), compiler.problems());
        this.hasWidth = scope.has("width");
        this.hasHeight = scope.has("height");
        this.fit = AspectRatioFit.of(scope.style(), compiler.problems()).forPicture(scope.style(), compiler.problems());
        this.smooth = !BLOCKY.contains(scope.style().get("image-rendering", "auto"));
        Set<String> names = source.variables().contains(element)
                ? source.variables().given().placeholders()
                : Set.of();
        this.reading = Placeholder.readingsOf(link).stream()
                .filter(each -> !Placeholder.in(each, names).isEmpty())
                .findFirst()
                .orElse("");
        this.placeholders = Placeholder.in(reading, names);
    }

    @Override
    public DrawnElement draw(Edits edits, Problems problems) {
        String chosen = edits.of(element).link();
        boolean ownLink =
                chosen == null && link.equals(element.attribute("href", "").strip());
        ProblemLocator locator = new ProblemLocator(
                ownLink ? element.origin() : chosen == null ? edits.styleCell(element) : edits.contentCell(element),
                problems);
        String reference = chosen != null
                ? edits.substituted(chosen, locator::moveTo)
                : placeholders.isEmpty() ? link : edits.filled(reading, placeholders, locator::moveTo);
        if (reference.isEmpty()) {
            return DrawnElement.NOTHING;
        }
        FileFinder files = ownLink && reference.equals(link) ? source.ownFiles() : source.cellFiles();
        try {
            Illustration picture = source.picture(reference, files, locator);
            Box box = roomFor(picture.size());
            return new DrawnElement(picture.in(box, fit, smooth), box);
        } catch (ProblemException failure) {
            throw failure.orAt(locator.place());
        }
    }

    private Box roomFor(Size natural) {
        if (hasWidth && hasHeight) {
            return room;
        }
        Size size = natural.times(
                hasWidth ? room.width() / natural.width() : hasHeight ? room.height() / natural.height() : 1);
        return size.box().moved(room.x(), room.y());
    }
}
