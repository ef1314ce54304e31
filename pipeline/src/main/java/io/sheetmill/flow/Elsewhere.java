package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.Sheet;
import io.sheetmill.item.Item;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.Sink;
import java.util.List;
import java.util.function.Function;

/** Tells sinks of what other shards make, without drawing it. */
final class Elsewhere {
    private Elsewhere() {}

    static Task item(Copy copy, List<Sink> sinks) {
        Item item = copy.item();
        Scene blank = new Scene(item.front().size(), Group.EMPTY);
        DrawnItem undrawn = new DrawnItem(
                item, copy.fileNumber(), copy.id(), copy.backId(), blank, item.back() == null ? null : blank);
        return leave(sinks, sink -> sink.leave(undrawn));
    }

    static Task sheet(Sheet sheet, boolean hasBack, List<Sink> sinks) {
        Scene blank = new Scene(sheet.page(), Group.EMPTY);
        DrawnSheet undrawn = new DrawnSheet(sheet.number(), blank, hasBack ? blank : null);
        return leave(sinks, sink -> sink.leave(undrawn));
    }

    private static Task leave(List<Sink> sinks, Function<Sink, Delivery> leaving) {
        return () -> {
            List<Delivery> deliveries = sinks.stream().map(leaving).toList();
            return ledger -> deliveries.forEach(Delivery::commit);
        };
    }
}
