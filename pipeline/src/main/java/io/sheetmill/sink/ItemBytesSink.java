package io.sheetmill.sink;

import io.sheetmill.Event;
import io.sheetmill.ItemBytes;
import io.sheetmill.event.ItemBytesEvent;
import io.sheetmill.scene.Scene;
import java.util.function.Consumer;

/** An event with the bytes of each item, and no file. */
public record ItemBytesSink(ItemBytes.Type type, SceneEncoder encoder, Consumer<Event> events) implements Sink {
    @Override
    public boolean takesItems() {
        return true;
    }

    @Override
    public boolean takesSheets() {
        return false;
    }

    @Override
    public Delivery prepare(DrawnItem item) {
        Scene back = item.back();
        Event encoded = new ItemBytesEvent(
                item.number(),
                item.id(),
                type,
                encoder.bytesOf(item.front()),
                back == null ? null : encoder.bytesOf(back));
        return () -> events.accept(encoded);
    }

    @Override
    public void finish() {}

    @Override
    public void close() {}

    @Override
    public int files() {
        return 0;
    }
}
