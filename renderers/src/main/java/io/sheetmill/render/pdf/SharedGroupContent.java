package io.sheetmill.render.pdf;

import io.sheetmill.render.pdf.resource.ContentStream;
import io.sheetmill.render.pdf.resource.FormXObject;
import io.sheetmill.scene.Box;
import org.jspecify.annotations.Nullable;

/** A shared group, translated. It is copied into its pages if that takes little more room than naming it. */
final class SharedGroupContent {
    private static final int MOST_INLINE_BYTES = 96;

    private final @Nullable ContentStream inline;
    private final FormXObject form;

    SharedGroupContent(ContentStream content, Box bounds) {
        this.inline = content.bytes().length <= MOST_INLINE_BYTES ? content : null;
        this.form = FormXObject.of(content, bounds);
    }

    void drawWith(ContentStreamWriter pen) {
        if (inline == null || !pen.include(inline)) {
            pen.draw(form);
        }
    }

    int weight() {
        return 100 + form.weight();
    }
}
