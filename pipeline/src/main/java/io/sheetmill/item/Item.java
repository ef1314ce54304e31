package io.sheetmill.item;

import io.sheetmill.problem.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A card, a counter, a badge: what one row describes.
 *
 * @param name its id, if it has one
 * @param backName the id of its back, if that is not the front's with {@code _back}
 */
public record Item(
        Origin origin,
        @Nullable String name,
        @Nullable String backName,
        Copies copies,
        Break breakAfter,
        Face front,
        @Nullable Face back,
        Fields fields) {
    /** Returns this item with another back, or with none. */
    public Item withBack(@Nullable Face other) {
        return withFaces(front, other);
    }

    public Item withFaces(Face otherFront, @Nullable Face otherBack) {
        return new Item(origin, name, backName, copies, breakAfter, otherFront, otherBack, fields);
    }

    /** Tells whether the back has an id, of its own or after the front's. */
    public boolean hasNamedBack() {
        return name != null || backName != null;
    }
}
