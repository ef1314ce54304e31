package io.sheetmill.render.svg;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Collects an SVG file's {@code <defs>}: gives an id to each distinct thing that elements refer to, and writes each
 * once, in the order of first use.
 */
final class SvgDefinitions {
    private final XmlTagWriter xml;
    private final String prefix;
    private final Map<Key, String> ids = new HashMap<>();
    private final Queue<Runnable> pending = new ArrayDeque<>();

    private record Key(String kind, long fingerprint) {}

    SvgDefinitions(XmlTagWriter xml, String prefix) {
        this.xml = xml;
        this.prefix = prefix;
    }

    /** Returns the id of some content. If it is new, {@code definition} is later called to write it under that id. */
    String idOf(String kind, long fingerprint, Consumer<String> definition) {
        return ids.computeIfAbsent(new Key(kind, fingerprint), key -> {
            String id = prefix + kind + (ids.size() + 1);
            pending.add(() -> definition.accept(id));
            return id;
        });
    }

    /** The same, as the value of a property. */
    String urlOf(String kind, long fingerprint, Consumer<String> definition) {
        return "url(#" + idOf(kind, fingerprint, definition) + ")";
    }

    void writePending() {
        if (pending.isEmpty()) {
            return;
        }
        xml.start("defs").open();
        while (!pending.isEmpty()) {
            pending.remove().run(); // which may ask for further definitions
        }
        xml.close("defs");
    }
}
