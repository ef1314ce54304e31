package io.sheetmill.flow;

import static java.util.Objects.requireNonNull;

import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The copies of an item that look the same. They are composed once, and written to the item sinks once. */
final class Variant {
    private final Item item;
    private final LazyFace front;
    private final @Nullable LazyFace back;
    private SheetPainter.@Nullable Faces onSheets;

    private Variant(Item item, LazyFace front, @Nullable LazyFace back) {
        this.item = item;
        this.front = front;
        this.back = back;
    }

    /** Returns {@code item} as its copy of this number shows it. */
    static Variant of(Item item, int number) {
        Face back = item.back();
        return new Variant(
                item,
                new LazyFace(item.origin(), item.front(), number),
                back == null ? null : new LazyFace(item.origin(), back, number));
    }

    /** Returns the variant for another number, which shares any face that does not show it. */
    Variant numbered(int number) {
        return item.showsNumber()
                ? new Variant(item, front.numbered(number), back == null ? null : back.numbered(number))
                : this;
    }

    Item item() {
        return item;
    }

    /** Returns the front, and then any back. */
    List<LazyFace> faces() {
        return back == null ? List.of(front) : List.of(front, back);
    }

    /** Returns the faces that have been put on a sheet. */
    synchronized SheetPainter.Faces onSheets() {
        return requireNonNull(onSheets);
    }

    /** Returns the faces to put on a sheet, which only the first caller {@code makes}. */
    synchronized SheetPainter.Faces onSheets(Function<Variant, SheetPainter.Faces> makes) {
        if (onSheets == null) {
            onSheets = makes.apply(this);
        }
        return onSheets;
    }
}
