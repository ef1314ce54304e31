package io.sheetmill.scene;

/**
 * One finished picture: a face of an item, or a side of a sheet. Its ground is transparent.
 *
 * @param size in points; whatever lies outside is cut off
 * @param trim where the printed piece is cut; what lies around it is bleed
 */
public record Scene(Size size, Node content, Box trim) implements Fingerprinted {
    /** Makes a scene without bleed. */
    public Scene(Size size, Node content) {
        this(size, content, size.box());
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("scene").add(size.box()).add(content).add(trim).value();
    }
}
