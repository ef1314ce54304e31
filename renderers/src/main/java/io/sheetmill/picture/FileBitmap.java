package io.sheetmill.picture;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Pixels;
import java.io.IOException;
import java.util.Map;

/** A bitmap that keeps only its header, and reads its file or data URI again for its bytes or its pixels. */
record FileBitmap(PictureSource source, BitmapHeader header, long fingerprint) implements Bitmap {
    FileBitmap(PictureSource source, BitmapHeader header) {
        this(source, header, source.read(FileBitmap::fingerprintOf));
    }

    private static long fingerprintOf(PictureInputStream in) throws IOException {
        Fingerprint fingerprint = new Fingerprint("bitmap");
        in.transfer(in.length(), piece -> {
            while (piece.hasRemaining()) {
                fingerprint.add(piece.remaining() >= Long.BYTES ? piece.getLong() : piece.get());
            }
        });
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
        if (!header.profile().isSrgb()) {
            return Encoding.OTHER;
        }
        return switch (header.format()) {
            case RGB_JPEG -> Encoding.RGB_JPEG;
            case GREY_JPEG -> Encoding.GREY_JPEG;
            case PNG -> header.orientation().isIdentity() ? Encoding.PNG : Encoding.OTHER;
            case CMYK_JPEG, GIF, BMP, WEBP -> Encoding.OTHER;
        };
    }

    @Override
    public int heldBytes() {
        return source.heldBytes();
    }

    @Override
    public byte[] readFile() {
        // The picture's placement turns it, and a viewer that saw the orientation would turn it again.
        Map<Long, Byte> patches = header.orientation().isIdentity() ? Map.of() : header.patches();
        return source.read(patches, in -> in.readBytes(in.length()));
    }

    @Override
    public Pixels decode(int width, int height) {
        if (width < 1 || height < 1 || width > width() || height > height()) {
            throw new IllegalArgumentException("cannot scale " + name() + " down to " + width + " by " + height);
        }
        BitmapDecoder decoder = new BitmapDecoder(source, header, width, height);
        return DecodingMemoryLimit.run(decoder.bytesNeeded(), name(), () -> {
            try {
                return decoder.decode();
            } catch (ProblemException e) {
                throw e;
            } catch (IOException | RuntimeException e) { // ImageIO's readers trip over bad data in every way
                throw source.damaged(e);
            }
        });
    }
}
