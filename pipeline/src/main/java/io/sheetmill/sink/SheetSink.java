package io.sheetmill.sink;

import java.util.function.Consumer;

/** An output that is made of sheets, such as a PDF to print. */
public non-sealed interface SheetSink<E> extends Sink<DrawnSheet, E> {
    /** Returns a sink that encodes nothing, and hands each sheet to {@code action} in order. */
    static SheetSink<DrawnSheet> of(Consumer<DrawnSheet> action) {
        return new SheetSink<>() {
            @Override
            public DrawnSheet encode(DrawnSheet sheet) {
                return sheet;
            }

            @Override
            public void commit(DrawnSheet sheet) {
                action.accept(sheet);
            }
        };
    }
}
