package io.sheetmill.scene;

/** A node that shows a bitmap. */
public final class Picture extends Node {

    private final Bitmap bitmap;
    private final Transform placement;
    private final boolean smooth;

    /**
     * Places a bitmap.
     *
     * @param placement an invertible map from the unit square, which the bitmap fills with its first row at y = 0
     * @param smooth whether enlarged pixels run into each other, or stay squares
     */
    public Picture(Bitmap bitmap, Transform placement, boolean smooth) {
        this.bitmap = bitmap;
        this.placement = placement;
        this.smooth = smooth;
    }

    public Bitmap bitmap() {
        return bitmap;
    }

    public Transform placement() {
        return placement;
    }

    public boolean isSmooth() {
        return smooth;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.picture(this);
    }

    @Override
    public int weight() {
        return 200;
    }

    @Override
    Box findBounds() {
        return placement.apply(Box.UNIT);
    }

    @Override
    long findFingerprint() {
        return new Fingerprint("picture").add(bitmap).add(placement).add(smooth).value();
    }
}
