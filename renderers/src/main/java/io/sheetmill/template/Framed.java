package io.sheetmill.template;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Transform;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part under a transform and effects, which may depend on how large the part turns out. */
record Framed(Part inner, Transform transform, Function<Drawn, Effects> effects) implements Part {
    static Part of(Part inner, Transform transform) {
        return of(inner, transform, null);
    }

    static Part of(Part inner, Transform transform, @Nullable Function<Drawn, Effects> effects) {
        if (effects == null && transform.isIdentity()) {
            return inner;
        }
        Framed framed = new Framed(inner, transform, effects == null ? drawn -> Effects.NONE : effects);
        return inner instanceof Fixed fixed ? new Fixed(framed.frame(fixed.drawn())) : framed;
    }

    @Override
    public Drawn draw(Edits edits, Problems problems) {
        return frame(inner.draw(edits, problems));
    }

    @Override
    public int weight() {
        return inner.weight();
    }

    private Drawn frame(Drawn drawn) {
        if (drawn.isBlank() && drawn.geometry().isNone()) {
            return drawn;
        }
        List<Node> content = drawn.isBlank() ? List.of() : List.of(drawn.node());
        return new Drawn(Group.of(transform, content, effects.apply(drawn)), transform.apply(drawn.geometry()));
    }
}
