package io.sheetmill.sink.html;

import io.sheetmill.render.html.GalleryItem;
import io.sheetmill.scene.Size;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a gallery's items in a temporary file until its pages can be written. For one thread at a time. */
final class GallerySpool {
    private final Path index;
    private final TemporaryFiles temporaries;
    private TemporaryFiles.@Nullable OpenDraft file;
    private int count;

    GallerySpool(Path index, TemporaryFiles temporaries) {
        this.index = index;
        this.temporaries = temporaries;
    }

    void add(GalleryItem item) {
        try {
            write(item, new DataOutputStream(file().out()));
            count++;
        } catch (IOException e) {
            throw file().draft().failure(e);
        }
    }

    /** Ends the writing, and starts to read the items in the order they were added. */
    Playback playBack() {
        try {
            file().out().close();
            return new Playback(Files.newInputStream(file().draft().temporary()));
        } catch (IOException e) {
            throw file().draft().failure(e);
        }
    }

    /** One reading of the spool. */
    final class Playback implements AutoCloseable {
        private final DataInputStream in;
        private int left = count;

        private Playback(InputStream in) {
            this.in = new DataInputStream(new BufferedInputStream(in));
        }

        /** Returns the next items, as many as there are up to {@code most}. Each is read when it is reached. */
        @SuppressWarnings("StreamToIterable") // a page promises to go through its items once
        Iterable<GalleryItem> next(int most) {
            int taken = Math.min(most, left);
            left -= taken;
            return Stream.generate(this::readItem).limit(taken)::iterator;
        }

        private GalleryItem readItem() {
            try {
                return read(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() {
            try {
                in.close();
            } catch (IOException e) {
                throw file().draft().failure(e);
            }
        }
    }

    private TemporaryFiles.OpenDraft file() {
        if (file == null) {
            file = temporaries.open(index);
        }
        return file;
    }

    private static void write(GalleryItem item, DataOutputStream out) throws IOException {
        out.writeInt(item.number());
        write(item.name(), out);
        out.writeDouble(item.size().width());
        out.writeDouble(item.size().height());
        out.writeInt(item.copies());
        write(item.fills(), out);
        write(item.front(), out);
        out.writeBoolean(item.back() != null);
        if (item.back() != null) {
            write(item.back(), out);
        }
        out.writeInt(item.data().size());
        for (GalleryItem.Datum datum : item.data()) {
            write(datum.name(), out);
            write(datum.value(), out);
        }
    }

    private static void write(GalleryItem.Thumbnail picture, DataOutputStream out) throws IOException {
        write(picture.url(), out);
        out.writeInt(picture.width());
        out.writeInt(picture.height());
    }

    /** Unlike {@code writeUTF}, this has no limit of length. */
    private static void write(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static GalleryItem read(DataInputStream in) throws IOException {
        return new GalleryItem(
                in.readInt(),
                readText(in),
                new Size(in.readDouble(), in.readDouble()),
                in.readInt(),
                readText(in),
                readThumbnail(in),
                in.readBoolean() ? readThumbnail(in) : null,
                readData(in));
    }

    private static GalleryItem.Thumbnail readThumbnail(DataInputStream in) throws IOException {
        return new GalleryItem.Thumbnail(readText(in), in.readInt(), in.readInt());
    }

    private static List<GalleryItem.Datum> readData(DataInputStream in) throws IOException {
        List<GalleryItem.Datum> data = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            data.add(new GalleryItem.Datum(readText(in), readText(in)));
        }
        return data;
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
