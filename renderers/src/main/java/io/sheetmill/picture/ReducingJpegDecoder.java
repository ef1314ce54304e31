package io.sheetmill.picture;

import io.sheetmill.picture.jpeg.JpegColours;
import io.sheetmill.picture.jpeg.JpegDecoder;
import io.sheetmill.picture.jpeg.JpegFrame;
import io.sheetmill.scene.PixelRect;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a JPEG at the least size that has enough pixels.
 *
 * @param atFullSize ImageIO, whose native code is the quicker if nothing is left out; null if it would get the colours wrong
 */
record ReducingJpegDecoder(
        JpegFrame frame,
        JpegColours colours,
        boolean hasManyScans,
        @Nullable BitmapDecoder atFullSize) implements BitmapDecoder {
    @Override
    public int reduction(int most) {
        return Integer.highestOneBit(Math.min(most, JpegDecoder.STEEPEST));
    }

    @Override
    public long bytesNeeded(int reduction, PixelRect part) {
        return reduction == 1 && atFullSize != null
                ? atFullSize.bytesNeeded(reduction, part)
                : new JpegDecoder(frame, colours, reduction, part).bytesNeeded(hasManyScans);
    }

    @Override
    public void decode(PictureSource source, int reduction, PixelRect part, Consumer<int[]> rows) throws IOException {
        if (reduction == 1 && atFullSize != null) {
            atFullSize.decode(source, reduction, part, rows);
        } else {
            source.consume(in -> new JpegDecoder(frame, colours, reduction, part).decode(in.asStream(), rows));
        }
    }
}
