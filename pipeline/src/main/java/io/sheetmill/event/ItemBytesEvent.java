package io.sheetmill.event;

import io.sheetmill.ItemBytes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item's files in memory. */
public final class ItemBytesEvent implements ItemBytes {
    private final int number;
    private final String id;
    private final Type type;
    private final byte[] front;
    private final byte @Nullable [] back;

    /** Takes over the arrays. */
    public ItemBytesEvent(int number, String id, Type type, byte[] front, byte @Nullable [] back) {
        this.number = number;
        this.id = id;
        this.type = type;
        this.front = front;
        this.back = back;
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Type type() {
        return type;
    }

    @Override
    public byte[] front() {
        return front.clone();
    }

    @Override
    public Optional<byte[]> back() {
        return Optional.ofNullable(back).map(byte[]::clone);
    }

    @Override
    public String toString() {
        return id + " as " + type;
    }
}
