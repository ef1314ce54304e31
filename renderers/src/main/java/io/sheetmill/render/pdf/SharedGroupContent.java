package io.sheetmill.render.pdf;

import io.sheetmill.render.pdf.resource.ContentStream;
import io.sheetmill.render.pdf.resource.FormXObject;
import io.sheetmill.scene.Box;
import org.jspecify.annotations.Nullable;

/**
 * The PDF content of a group that many items show. It is drawn as a form, or copied into each page if that takes little
 * more room than naming it.
 */
record SharedGroupContent(@Nullable ContentStream inline, FormXObject form) {
    private static final int MOST_INLINE_BYTES = 96;

    SharedGroupContent(ContentStream content, Box bounds) {
        this(content.bytes().length <= MOST_INLINE_BYTES ? content : null, FormXObject.of(content, bounds));
    }

    void drawWith(ContentStreamWriter writer) {
        if (inline == null || !writer.include(inline)) {
            writer.draw(form);
        }
    }

    int weight() {
        return 100 + form.weight();
    }
}
