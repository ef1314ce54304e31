package io.sheetmill.sink;

/** Work that is done but for taking its place in the output. */
@FunctionalInterface
public interface Delivery {
    /** The delivery of nothing. */
    Delivery NONE = () -> {};

    /** Puts the work in its place. A sink's deliveries are committed in job order, one at a time. */
    void commit();
}
