package io.sheetmill.template;

import io.sheetmill.picture.PictureFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns elements into parts, under one row's edits. For one thread. */
final class Compiler implements ElementResolver {
    private static final Set<String> NOT_DRAWN = Set.of(
            "defs",
            "metadata",
            "title",
            "desc",
            "style",
            "script",
            "symbol",
            "marker",
            "pattern",
            "clipPath",
            "mask",
            "filter",
            "linearGradient",
            "radialGradient",
            "meshgradient",
            "hatch",
            "solidcolor",
            "solidColor",
            "color-profile",
            "font",
            "font-face",
            "view",
            "cursor",
            "animate",
            "animateTransform",
            "animateMotion",
            "set");

    private final Workshop workshop;
    private final Edits edits;
    private final Problems problems;
    private final Mode mode;
    private final AtomicInteger built;

    private enum Mode {
        /** Leaves open whatever later rows may change. */
        TEMPLATE,
        /** Settles everything now, with the edits at hand. */
        SETTLED,
        /** The same, but only the shapes count, as in a clip path. */
        SILHOUETTE
    }

    Compiler(Workshop workshop, Edits edits, Problems problems) {
        this(workshop, edits, problems, Mode.TEMPLATE, new AtomicInteger());
    }

    private Compiler(Workshop workshop, Edits edits, Problems problems, Mode mode, AtomicInteger built) {
        this.workshop = workshop;
        this.edits = edits;
        this.problems = problems;
        this.mode = mode;
        this.built = built;
    }

    Workshop workshop() {
        return workshop;
    }

    @Override
    public Problems problems() {
        return problems;
    }

    Edits edits() {
        return edits;
    }

    @Override
    public boolean wantsSilhouettes() {
        return mode == Mode.SILHOUETTE;
    }

    @Override
    public boolean isRemoved(Element element) {
        return edits.of(element).removed();
    }

    @Override
    public boolean exists(String link) {
        return workshop.drawing().linked(link) != null;
    }

    @Override
    public Fonts fonts() {
        return workshop.drawing().fonts();
    }

    @Override
    public PictureFile picture(String link, Origin place) {
        return workshop.studio().pictures().open(link, workshop.ownFiles(), problems.at(place));
    }

    Compiler withoutEditsOf(List<Element> elements) {
        return new Compiler(workshop, edits.without(elements), problems, mode, built);
    }

    /** Compiles an element, even if it is hidden. */
    Part shown(Element element, Scope outer) {
        return cut(element, outer, true);
    }

    /** Compiles an element within {@code outer}. */
    Part part(Element element, Scope outer) {
        return cut(element, outer, false);
    }

    /** Compiles what the element of {@code scope} holds. */
    Part children(Scope scope) {
        List<Part> parts = new ArrayList<>();
        for (Element child : scope.element().children()) {
            parts.add(part(child, scope));
        }
        return Sequence.of(parts);
    }

    @Override
    public Node contentOf(Scope scope) {
        return in(Mode.SETTLED).children(scope).draw(edits, problems).node();
    }

    @Override
    public Node silhouettesIn(Scope scope) {
        return in(Mode.SILHOUETTE).children(scope).draw(edits, problems).node();
    }

    @Override
    public Node silhouetteOf(Element element, Scope outer) {
        return in(Mode.SILHOUETTE).shown(element, outer).draw(edits, problems).node();
    }

    /** Returns a compiler that reports nothing, for what is read but not drawn. */
    Compiler silenced() {
        return new Compiler(workshop, edits, problem -> {}, mode, built);
    }

    /** Returns the visual bounds of what {@code compiling} makes of the unedited template. */
    Box measure(Function<Compiler, Part> compiling) {
        // Whatever is wrong with the element is reported if it is drawn.
        Compiler measuring = new Compiler(workshop, new Edits(), problem -> {}, Mode.SETTLED, built);
        return VisualBounds.of(compiling.apply(measuring).draw(measuring.edits, problem -> {}), Transform.IDENTITY);
    }

    @Override
    public Scope enter(Element element, Scope outer) {
        Element edited = edits.applyTo(element);
        return outer.within(
                edited, outer.style().child(edited, workshop.drawing().cascade().declared(edited)));
    }

    @Override
    public Scope visit(Element target, Scope user) {
        Element parent = target.parent();
        Element edited = edits.applyTo(target);
        Style inherited = parent == null
                ? Style.INITIAL
                : workshop.drawing().scopeOf(parent, problems).style();
        return user.within(
                edited, inherited.child(edited, workshop.drawing().cascade().declared(edited)));
    }

    @Override
    public @Nullable Element follow(String link, String property, Scope scope) {
        Element target = workshop.drawing().linked(link);
        if (target == null) {
            String hint = link.startsWith("#")
                    ? Spelling.nearest(link.substring(1), workshop.drawing().ids())
                            .map(Spelling::didYouMean)
                            .orElse("no element has that id")
                    : "only links within the file are followed; copy what it names into the template";
            scope.style().reject(property, hint, problems);
        } else if (scope.isInside(target)) {
            scope.style().reject(property, "it leads back to itself", problems);
            return null;
        }
        return target;
    }

    private Compiler in(Mode other) {
        return new Compiler(workshop, edits, problems, other, built);
    }

    private Part cut(Element element, Scope outer, boolean forced) {
        if (NOT_DRAWN.contains(element.name()) || element.name().contains(":")) {
            return Part.Fixed.NOTHING;
        }
        if (mode != Mode.TEMPLATE) {
            return isRemoved(element)
                    ? Part.Fixed.NOTHING
                    : new Part.Fixed(build(element, outer, forced).draw(edits, problems));
        }
        Variables variables = workshop.variables();
        if (!variables.affect(element)) {
            return in(Mode.SETTLED).cut(element, outer, forced);
        }
        List<Element> linked = variables.linkedFrom(element);
        return variables.contains(element) || element.isText() || !linked.isEmpty()
                ? new Slot(this, element, outer, forced, linked)
                : build(element, outer, forced);
    }

    /** Compiles an element with the edits at hand; those of what it holds may still be left open. */
    Part build(Element element, Scope outer, boolean forced) {
        Limit.EXPANSION.check(
                built.incrementAndGet(), element.origin(), "clones of clones multiply; use fewer, or a pattern");
        Scope entered = enter(element, outer);
        if (!forced && !entered.style().isDisplayed()) {
            return Part.Fixed.NOTHING;
        }
        Transform transform = Geometry.transform(entered, "transform", problems);
        Scope scope = entered.transformed(transform);
        if (element.name().equals("use")) {
            return Clones.compile(element, scope, transform, this);
        }
        return Framed.of(content(element, scope), transform, EffectsReader.read(scope, this));
    }

    private Part content(Element element, Scope scope) {
        return switch (element.name()) {
            case "g", "a" -> children(scope);
            case "svg" ->
                scope.depth() == 1
                        ? children(scope)
                        : Clones.viewport(scope, scope.box("0", "100%", scope.viewport(), problems), this);
            case "switch" ->
                element.children().stream()
                        .filter(Compiler::isChosen)
                        .findFirst()
                        .map(child -> part(child, scope))
                        .orElse(Part.Fixed.NOTHING);
            case "text", "flowRoot" -> new TextPart(element, scope, this);
            case "image" -> scope.style().isVisible() ? new ImagePart(element, scope, this) : Part.Fixed.NOTHING;
            default -> Geometry.isShape(element) ? new Part.Fixed(Shapes.draw(scope, this)) : unsupported(element);
        };
    }

    /** The language is always English, so that the output does not depend on the machine. */
    private static boolean isChosen(Element child) {
        return !NOT_DRAWN.contains(child.name())
                && !child.name().equals("foreignObject")
                && child.attribute("requiredExtensions") == null
                && child.attribute("systemLanguage", "en").contains("en");
    }

    private Part unsupported(Element element) {
        problems.warn(
                element.origin(), element + " cannot be drawn, and is left out", "turn it into paths or a picture");
        return Part.Fixed.NOTHING;
    }
}
