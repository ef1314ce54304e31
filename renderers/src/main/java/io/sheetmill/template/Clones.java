package io.sheetmill.template;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Transform;

/** Compiles {@code use}, and the viewports of symbols and nested {@code svg} elements. */
final class Clones {
    private Clones() {}

    /** Compiles {@code use}, whose scope already has its {@code transform}. */
    static Part compile(Element use, Scope scope, Transform transform, Compiler compiler) {
        Problems problems = compiler.problems();
        String relinked = compiler.edits().of(use).link();
        String link = scope.element().attribute("href", "");
        Element target =
                relinked == null ? compiler.follow(link, "href", scope) : newOriginal(relinked, scope, compiler);
        if (target == null) {
            return Part.Fixed.NOTHING;
        }
        Transform offset =
                Transform.translation(scope.horizontal("x", "0", problems), scope.vertical("y", "0", problems));
        Scope inner = scope.transformed(offset).marking(scope);
        Part clone = instance(target, inner, compiler);
        Element old = compiler.workshop().drawing().linked(link);
        if (relinked != null && old != null && !scope.isInside(old)) {
            Box from = boundsOf(target, inner, compiler);
            Box to = boundsOf(old, inner, compiler);
            if (!from.isNone() && !to.isNone()) {
                clone = Framed.of(
                        clone, Transform.translation(to.centreX() - from.centreX(), to.centreY() - from.centreY()));
            }
        }
        return Framed.of(clone, offset.then(transform), EffectsReader.read(scope, compiler));
    }

    /** Compiles what a symbol or a nested drawing holds, fitted into {@code room}. */
    static Part viewport(Scope scope, Box room, Compiler compiler) {
        if (!room.hasArea()) {
            return Part.Fixed.NOTHING;
        }
        Box viewBox = Fit.viewBox(scope.style());
        Box shown = viewBox == null ? room.size().box() : viewBox;
        Transform fit = Fit.of(scope.style(), compiler.problems()).place(shown, room);
        Part content = Framed.of(compiler.children(scope.transformed(fit).withViewport(shown.size())), fit);
        // Inkscape's own symbols have no view box, lie anywhere, and are never cut off.
        boolean open =
                scope.overflows() || (viewBox == null && scope.element().name().equals("symbol"));
        Effects clip = Effects.NONE.withClip(Outline.of(room));
        return open ? content : Framed.of(content, Transform.IDENTITY, drawn -> clip);
    }

    private static Part instance(Element target, Scope use, Compiler compiler) {
        if (!isViewport(target)) {
            return compiler.part(target, use);
        }
        Problems problems = compiler.problems();
        Scope scope = compiler.enter(target, use);
        Box own = scope.box("0", "100%", use.viewport(), problems);
        Box room = new Box(
                own.x(),
                own.y(),
                use.has("width") ? use.horizontal("width", "0", problems) : own.width(),
                use.has("height") ? use.vertical("height", "0", problems) : own.height());
        return Framed.of(viewport(scope, room, compiler), Transform.IDENTITY, EffectsReader.read(scope, compiler));
    }

    private static Box boundsOf(Element target, Scope use, Compiler compiler) {
        return compiler.measure(
                measuring -> isViewport(target) ? instance(target, use, measuring) : measuring.shown(target, use));
    }

    private static boolean isViewport(Element target) {
        return target.name().equals("symbol") || target.name().equals("svg");
    }

    private static Element newOriginal(String cell, Scope scope, Compiler compiler) {
        Drawing drawing = compiler.workshop().drawing();
        String id = cell.strip().replaceFirst("^#", "");
        Element target = drawing.byId(id);
        if (target == null) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "there is no element " + Problem.quote(id) + " to clone in "
                            + drawing.file().getFileName(),
                    Spelling.hint(id, drawing.ids(), "ids"));
        }
        if (scope.isInside(target)) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    Problem.quote(id) + " cannot be cloned within itself",
                    "name an element outside the template");
        }
        return target;
    }
}
