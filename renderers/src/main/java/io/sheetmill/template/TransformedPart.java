package io.sheetmill.template;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Transform;
import io.sheetmill.template.paint.DrawnElement;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A template part under a transform and effects, which are made for each row as they may depend on its bounds. */
record TransformedPart(TemplatePart inner, Transform transform, Function<DrawnElement, Effects> effects)
        implements TemplatePart {
    static TemplatePart of(TemplatePart inner, Transform transform) {
        return of(inner, transform, null);
    }

    static TemplatePart of(TemplatePart inner, Transform transform, @Nullable Function<DrawnElement, Effects> effects) {
        if (effects == null && transform.isIdentity()) {
            return inner;
        }
        TransformedPart transformed =
                new TransformedPart(inner, transform, effects == null ? drawn -> Effects.NONE : effects);
        return inner instanceof Fixed fixed ? new Fixed(transformed.apply(fixed.drawn())) : transformed;
    }

    @Override
    public DrawnElement draw(Edits edits, Problems problems) {
        return apply(inner.draw(edits, problems));
    }

    @Override
    public int weight() {
        return inner.weight();
    }

    private DrawnElement apply(DrawnElement drawn) {
        if (drawn.isBlank() && drawn.geometry().isNone()) {
            return drawn;
        }
        List<Node> content = drawn.isBlank() ? List.of() : List.of(drawn.node());
        return new DrawnElement(Group.of(transform, content, effects.apply(drawn)), transform.apply(drawn.geometry()));
    }
}
