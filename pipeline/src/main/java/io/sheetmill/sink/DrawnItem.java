package io.sheetmill.sink;

import io.sheetmill.item.Copies;
import io.sheetmill.item.Item;
import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * An item with its faces composed. There is one for each row, or one for each copy if the copies differ.
 *
 * @param number the copy's place in the job, from 1
 * @param id the item's name or else its number, made distinct if its copies differ
 * @param backId what {@code id} is for the back
 */
public record DrawnItem(
        Item item,
        int number,
        String id,
        String backId,
        Scene front,
        @Nullable Scene back) implements Drawn {
    @Override
    public Origin origin() {
        return item.origin();
    }

    /** Returns the copies that this stands for. */
    public Copies copies() {
        return item.showsNumber() ? Copies.ONE : item.copies();
    }
}
