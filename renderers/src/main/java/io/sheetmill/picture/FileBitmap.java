package io.sheetmill.picture;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Excerpt;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Pixels;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A bitmap that keeps only its header, and reads its file or data URI again for its bytes or its pixels. */
record FileBitmap(PictureSource source, BitmapHeader header, long fingerprint) implements Bitmap {
    /**
     * A decoder that merges pixels must leave this many each way for every one that is wanted. Then the result is as near
     * to the exact mean of each area as that of a Lanczos filter is.
     */
    private static final double LEAST_SECOND_SCALING = 1.15;

    FileBitmap(PictureSource source, BitmapHeader header) {
        this(source, header, source.read(FileBitmap::fingerprintOf));
    }

    /** A gallery's thumbnails are named after this, so it must stay as it is. */
    private static long fingerprintOf(PictureInputStream in) throws IOException {
        Fingerprint fingerprint = new Fingerprint("bitmap");
        in.transfer(in.length(), fingerprint::addPiece);
        return fingerprint.add(in.length()).value();
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public int width() {
        return header.width();
    }

    @Override
    public int height() {
        return header.height();
    }

    @Override
    public Encoding encoding() {
        return header.encoding();
    }

    @Override
    public int heldBytes() {
        return source.heldBytes();
    }

    @Override
    public boolean isJpeg() {
        return header.decoder() instanceof ReducingJpegDecoder;
    }

    @Override
    public long fileBytes() {
        return header.pictureBytes().length();
    }

    @Override
    public boolean isOpaque() {
        AtomicBoolean isOpaque = new AtomicBoolean(true);
        if (header.hasAlpha()) {
            decodeAsStored(
                    Excerpt.whole(width(), height()),
                    row -> isOpaque.compareAndSet(true, new Pixels(width(), 1, row).isOpaque()));
        }
        return isOpaque.get();
    }

    @Override
    public byte[] readFile() {
        return source.read(header.pictureBytes()::read);
    }

    @Override
    public void decode(Excerpt excerpt, Consumer<int[]> rows) {
        decodeAsStored(excerpt, header.profile().converting(excerpt.part().width(), rows));
    }

    @Override
    public void decodeInks(Excerpt excerpt, Consumer<int[]> rows) {
        decodeAsStored(excerpt, rows);
    }

    private void decodeAsStored(Excerpt excerpt, Consumer<int[]> rows) {
        double ratio = Math.min((double) width() / excerpt.width(), (double) height() / excerpt.height());
        if (ratio < 1) {
            throw new IllegalArgumentException("cannot scale " + name() + " down to " + excerpt);
        }
        BitmapDecoder decoder = header.decoder();
        boolean isEven = width() % excerpt.width() == 0 && height() % excerpt.height() == 0;
        int reduction = decoder.reduction((int) Math.max(1, isEven ? ratio : ratio / LEAST_SECOND_SCALING));
        int sharpening = Sharpener.strengthFor(width(), height(), reduction, excerpt);
        PixelRect wanted = sharpening == 0 ? excerpt.part() : excerpt.withNeighbours();
        Consumer<int[]> scaled = sharpening == 0 ? rows : new Sharpener(wanted, excerpt.part(), sharpening, rows);
        ScaledAxis across = new ScaledAxis(width(), reduction, excerpt.width(), wanted.left(), wanted.right());
        ScaledAxis down = new ScaledAxis(height(), reduction, excerpt.height(), wanted.top(), wanted.bottom());
        PixelRect part =
                new PixelRect(across.firstSource(), down.firstSource(), across.endOfSources(), down.endOfSources());
        DecodingMemoryLimit.run(
                decoder.bytesNeeded(reduction, part) + Downscaler.BYTES_PER_COLUMN * part.width(), name(), () -> {
                    try {
                        decoder.decode(source, reduction, part, Downscaler.of(across, down, scaled));
                    } catch (IOException e) {
                        throw source.damaged(e);
                    }
                });
    }
}
