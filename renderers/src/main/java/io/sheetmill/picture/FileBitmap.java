package io.sheetmill.picture;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Pixels;
import java.io.IOException;

/** A bitmap that goes back to its file whenever it is asked for more than the header. */
final class FileBitmap implements Bitmap {
    private final PictureSource content;
    private final BitmapHeader header;
    private final long fingerprint;

    FileBitmap(PictureSource content, BitmapHeader header) {
        this.content = content;
        this.header = header;
        this.fingerprint = fingerprintOf(content);
    }

    private static long fingerprintOf(PictureSource content) {
        Fingerprint fingerprint = new Fingerprint("bitmap");
        try (PictureInputStream in = new PictureInputStream(content)) {
            in.transfer(in.length(), piece -> {
                while (piece.hasRemaining()) {
                    fingerprint.add(piece.remaining() >= Long.BYTES ? piece.getLong() : piece.get());
                }
            });
            return fingerprint.add(in.length()).value();
        } catch (IOException e) {
            throw content.damaged(e);
        }
    }

    @Override
    public long fingerprint() {
        return fingerprint;
    }

    @Override
    public String name() {
        return content.name();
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
        return switch (header.codec()) {
            case RGB_JPEG -> Encoding.RGB_JPEG;
            case GREY_JPEG -> Encoding.GREY_JPEG;
            case PNG -> header.orientation().isIdentity() ? Encoding.PNG : Encoding.OTHER;
            case CMYK_JPEG, GIF, BMP, WEBP -> Encoding.OTHER;
        };
    }

    @Override
    public int heldBytes() {
        return content instanceof PictureSource.Embedded embedded ? (int) embedded.length() : 0;
    }

    @Override
    public byte[] readFile() {
        try (PictureSource.Reading reading = content.open()) {
            byte[] bytes = new byte[Math.toIntExact(reading.length())];
            reading.readFully(0, bytes, bytes.length);
            if (!header.orientation().isIdentity()) {
                // The picture's placement turns it, and a viewer that saw the orientation would turn it again.
                header.patches().forEach((position, value) -> bytes[Math.toIntExact(position)] = value);
            }
            return bytes;
        } catch (IOException e) {
            throw content.damaged(e);
        }
    }

    @Override
    public Pixels decode(int width, int height) {
        if (width < 1 || height < 1 || width > width() || height > height()) {
            throw new IllegalArgumentException("cannot scale " + name() + " down to " + width + " by " + height);
        }
        BitmapDecoder decoder = new BitmapDecoder(content, header, width, height);
        return DecodingMemoryLimit.occupy(decoder.bytesNeeded(), name(), () -> {
            try {
                return decoder.decode();
            } catch (ProblemException e) {
                throw e;
            } catch (IOException | RuntimeException e) { // ImageIO's readers trip over bad data in every way
                throw content.damaged(e);
            }
        });
    }
}
