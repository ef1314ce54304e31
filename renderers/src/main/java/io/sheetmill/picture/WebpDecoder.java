package io.sheetmill.picture;

import io.sheetmill.picture.webp.WebpFile;
import io.sheetmill.scene.PixelRect;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Decodes the whole of a WebP, which takes roughly {@code bytes} of the heap, and hands on the part that is wanted. */
record WebpDecoder(long bytes) implements BitmapDecoder {
    @Override
    public long bytesNeeded(int reduction, PixelRect part) {
        return bytes;
    }

    @Override
    public void decode(PictureSource source, int reduction, PixelRect part, Consumer<int[]> rows) throws IOException {
        AtomicInteger nextRow = new AtomicInteger();
        int[] wanted = new int[part.width()];
        WebpFile.read(source.read(in -> in.readBytes(in.length()))).decode(row -> {
            int y = nextRow.getAndIncrement();
            if (y >= part.top() && y < part.bottom()) {
                System.arraycopy(row, part.left(), wanted, 0, wanted.length);
                rows.accept(wanted);
            }
        });
    }
}
