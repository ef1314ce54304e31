package io.sheetmill.text.font;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The font face chosen for a request, with the fallback faces for characters that it lacks. Safe for many threads. */
public final class FontStack {
    private static final int PAGE = 256;

    private final FaceStyle wanted;
    private final IntFunction<@Nullable FontEntry> fallback;
    private final ChosenFace primary;
    private final ChosenFace lacking;
    private final Map<FontEntry, ChosenFace> standIns = new ConcurrentHashMap<>();
    private final Map<Integer, ChosenFace> byCodePoint = new ConcurrentHashMap<>();

    /** The same for Latin-1. Threads may race to fill a slot, but with the same immutable value. */
    private final @Nullable ChosenFace[] common = new ChosenFace[PAGE];

    FontStack(FontEntry chosen, FaceStyle wanted, IntFunction<@Nullable FontEntry> fallback) {
        this.wanted = wanted;
        this.fallback = fallback;
        this.primary = new ChosenFace(chosen, wanted, false);
        this.lacking = new ChosenFace(chosen, wanted, true);
    }

    /** Returns the measures of the face that is tried first. */
    public FontMetrics metrics() {
        return primary.face.metrics();
    }

    /** Returns the face that draws a character. */
    public ChosenFace choose(int codePoint) {
        if (codePoint >= PAGE) {
            ChosenFace known = byCodePoint.get(codePoint);
            return known != null ? known : byCodePoint.computeIfAbsent(codePoint, this::search);
        }
        ChosenFace known = common[codePoint];
        if (known == null) {
            known = search(codePoint);
            common[codePoint] = known;
        }
        return known;
    }

    private ChosenFace search(int codePoint) {
        if (primary.face.has(codePoint)) {
            return primary;
        }
        FontEntry standIn = fallback.apply(codePoint);
        return standIn == null
                ? lacking
                : standIns.computeIfAbsent(standIn, entry -> new ChosenFace(entry, wanted, false));
    }
}
