package io.sheetmill.picture;

import io.sheetmill.scene.PixelRect;
import java.io.IOException;
import java.util.function.Consumer;

/** Decodes the pixels of one picture file, in its own colours. Immutable. */
interface BitmapDecoder {
    /** Returns how many of the file's pixels each way will make one of those decoded: from 1 to {@code most}. */
    default int reduction(int most) {
        return 1;
    }

    /** Returns roughly how much of the heap {@link #decode} takes. */
    long bytesNeeded(int reduction, PixelRect part);

    /** Hands each row of a {@code part} of the reduced picture to {@code rows}, as premultiplied ARGB or as four inks. */
    void decode(PictureSource source, int reduction, PixelRect part, Consumer<int[]> rows) throws IOException;
}
