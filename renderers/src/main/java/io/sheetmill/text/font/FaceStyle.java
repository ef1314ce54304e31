package io.sheetmill.text.font;

/** The weight, slant and width that tell the faces of one font family apart. */
record FaceStyle(int weight, boolean italic, int stretchPercent) {
    /** The least weight that counts as bold. */
    static final int BOLD = 600;

    /** Ranks a face against this wanted style as CSS does: by width, then slant, then weight. Less is better. */
    long distanceTo(FaceStyle face) {
        int wider = face.stretchPercent - stretchPercent;
        boolean wrongWay = stretchPercent <= 100 ? wider > 0 : wider < 0;
        long width = Math.abs(wider) + (wrongWay ? 1000L : 0);
        return (width * 2 + (face.italic == italic ? 0 : 1)) * 10_000 + weightDistance(face.weight);
    }

    /** Adds what a name such as Arial-BoldMT says of its face. */
    FaceStyle refinedBy(String name) {
        String key = FontIndex.key(name);
        boolean slanted = italic || key.contains("italic") || key.contains("oblique");
        return new FaceStyle(key.contains("bold") ? Math.max(weight, 700) : weight, slanted, stretchPercent);
    }

    private int weightDistance(int other) {
        int gap = Math.abs(other - weight);
        if (weight > 500) {
            return other >= weight ? gap : 1000 + gap;
        }
        if (other <= weight) {
            return other == weight ? 0 : 1000 + gap;
        }
        return weight >= 400 && other <= 500 ? gap : 2000 + gap;
    }
}
