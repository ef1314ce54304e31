package io.sheetmill.picture.jpeg;

/** The byte after 0xff that starts each part of a JPEG file. */
public final class JpegMarker {
    public static final int BASELINE = 0xc0;
    public static final int PROGRESSIVE = 0xc2;
    public static final int HUFFMAN_TABLES = 0xc4;
    public static final int LAST_FRAME_KIND = 0xcf;
    public static final int FIRST_RESTART = 0xd0;
    public static final int START_OF_IMAGE = 0xd8;
    public static final int END_OF_IMAGE = 0xd9;
    public static final int START_OF_SCAN = 0xda;
    public static final int QUANTISATION_TABLES = 0xdb;
    public static final int RESTART_INTERVAL = 0xdd;
    public static final int APP0 = 0xe0;
    public static final int COMMENT = 0xfe;

    private JpegMarker() {}

    /** Tells whether a marker ends the file or has a segment after it. The others lie within compressed data, or mean nothing. */
    public static boolean isStructural(int marker) {
        return marker >= BASELINE && (marker < FIRST_RESTART || marker > START_OF_IMAGE);
    }
}
