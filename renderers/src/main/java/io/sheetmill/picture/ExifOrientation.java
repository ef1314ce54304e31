package io.sheetmill.picture;

import io.sheetmill.scene.Transform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads from a photograph's Exif data which way up it is to be shown.
 *
 * <p>TwelveMonkeys' TIFF reader is not used: it loses the orientation when the data's signature or counts are wrong,
 * and the photograph then lies on its side.
 */
final class ExifOrientation {
    private static final int ORIENTATION_TAG = 0x112;
    private static final int ENTRY_BYTES = 12;

    private ExifOrientation() {}

    /** Returns the map of the unit square that sets the picture upright. As in any viewer, nonsense means none. */
    static Transform orientation(byte[] tiff) {
        if (tiff.length < 8) {
            return Transform.IDENTITY;
        }
        ByteBuffer data = ByteBuffer.wrap(tiff).order(tiff[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = data.getInt(4);
        if (directory < 0 || directory > tiff.length - 2) {
            return Transform.IDENTITY;
        }
        int end = Math.min(tiff.length, directory + 2 + data.getChar(directory) * ENTRY_BYTES);
        for (int entry = directory + 2; entry + ENTRY_BYTES <= end; entry += ENTRY_BYTES) {
            if (data.getChar(entry) == ORIENTATION_TAG) {
                return transformOf(data.getChar(entry + 8));
            }
        }
        return Transform.IDENTITY;
    }

    private static Transform transformOf(int orientation) {
        return switch (orientation) {
            case 2 -> new Transform(-1, 0, 0, 1, 1, 0);
            case 3 -> new Transform(-1, 0, 0, -1, 1, 1);
            case 4 -> new Transform(1, 0, 0, -1, 0, 1);
            case 5 -> new Transform(0, 1, 1, 0, 0, 0);
            case 6 -> new Transform(0, 1, -1, 0, 1, 0);
            case 7 -> new Transform(0, -1, -1, 0, 1, 1);
            case 8 -> new Transform(0, -1, 1, 0, 0, 1);
            default -> Transform.IDENTITY;
        };
    }
}
