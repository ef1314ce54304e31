package io.sheetmill.render.pdf.resource;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.scene.Pixels;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds a picture's packed pixels from decoding to encoding: on the heap, or if they are many, in a temporary file. */
public final class PixelGrid implements Consumer<int[]>, AutoCloseable {
    private static final int MOST_HEAP_PIXELS = 1 << 21;

    /** Fewer colours than this are a drawing's, even if it is dithered. */
    private static final int LEAST_PHOTOGRAPHIC_COLOURS = 64;

    private static final int SAMPLED_LINES = 48;

    private final int width;
    private final int height;
    private final int[] held;
    private final @Nullable ScratchFile file;
    private int filledRows;
    private boolean isOpaque = true;

    public PixelGrid(int width, int height) throws IOException {
        this.width = width;
        this.height = height;
        this.file = (long) width * height > MOST_HEAP_PIXELS ? new ScratchFile() : null;
        this.held = new int[file == null ? width * height : 0];
    }

    /** Takes the next row. */
    @Override
    public void accept(int[] row) {
        isOpaque = isOpaque && new Pixels(width, 1, row).isOpaque();
        if (file == null) {
            System.arraycopy(row, 0, held, filledRows++ * width, width);
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(width * Integer.BYTES).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(row, 0, width);
        try {
            file.append(bytes.array(), 0, bytes.capacity());
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    boolean isOpaque() {
        return isOpaque;
    }

    /** Fills {@code row}, and returns it. Beyond the top and the bottom all is clear. */
    int[] read(int y, int[] row) {
        if (y < 0 || y >= height) {
            Arrays.fill(row, 0);
        } else if (file == null) {
            System.arraycopy(held, y * width, row, 0, width);
        } else {
            try {
                byte[] bytes = file.read((long) y * width * Integer.BYTES, width * Integer.BYTES);
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.nativeOrder())
                        .asIntBuffer()
                        .get(row);
            } catch (IOException failure) {
                throw ScratchFile.explain(failure);
            }
        }
        return row;
    }

    /** Tells a photograph or a painting from flat art, by whether a third of its pixels differ from their neighbours. */
    public boolean isPhotographic() {
        int[] above = new int[width];
        int[] row = new int[width];
        Set<Integer> colours = new HashSet<>();
        int shown = 0;
        int grainy = 0;
        for (int y = 1; y < height; y += 1 + height / SAMPLED_LINES) {
            read(y - 1, above);
            read(y, row);
            for (int x = 1; x < width; x += 1 + width / SAMPLED_LINES) {
                shown += row[x] == 0 ? 0 : 1;
                grainy += row[x] != row[x - 1] && row[x] != above[x] ? 1 : 0;
                if (colours.size() < LEAST_PHOTOGRAPHIC_COLOURS) {
                    colours.add(row[x]);
                }
            }
        }
        return 3 * grainy > shown && colours.size() == LEAST_PHOTOGRAPHIC_COLOURS;
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
