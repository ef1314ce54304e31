package io.sheetmill.render.pdf;

import io.sheetmill.scene.Box;
import org.jspecify.annotations.Nullable;

/** A shared group, translated. It is copied into its pages if that takes little more room than naming it. */
final class SharedContent {
    private static final int MOST_INLINE_BYTES = 96;

    private final @Nullable Content inline;
    private final Form form;

    SharedContent(Content content, Box bounds) {
        this.inline = content.bytes().length <= MOST_INLINE_BYTES ? content : null;
        this.form = Form.of(content, bounds);
    }

    void drawWith(Pen pen) {
        if (inline == null || !pen.include(inline)) {
            pen.draw(form);
        }
    }

    int weight() {
        return 100 + form.weight();
    }
}
