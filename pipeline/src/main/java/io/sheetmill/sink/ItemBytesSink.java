package io.sheetmill.sink;

import io.sheetmill.Event;
import io.sheetmill.ItemBytes;
import io.sheetmill.event.ItemBytesEvent;
import io.sheetmill.scene.Scene;
import java.util.function.Consumer;

/** Gives a program the bytes of each item as an event, and writes no file. */
public record ItemBytesSink(ItemBytes.Type type, SceneEncoder encoder, Consumer<Event> events)
        implements ItemSink<ItemBytes> {
    @Override
    public ItemBytes encode(DrawnItem item) {
        Scene back = item.back();
        return new ItemBytesEvent(
                item.number(),
                item.id(),
                type,
                encoder.bytesOf(item.front()),
                back == null ? null : encoder.bytesOf(back));
    }

    @Override
    public void commit(ItemBytes bytes) {
        events.accept(bytes);
    }
}
