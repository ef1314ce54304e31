package io.sheetmill.scene;

/**
 * A drawing repeated edge to edge in both directions.
 *
 * @param content what one tile shows; whatever lies outside {@code tile} is cut off
 * @param tile has an area, and the coordinates of {@code content}
 * @param transform from those coordinates to the painted node's; invertible
 */
public record Tiling(Node content, Box tile, Transform transform) implements Paint {
    @Override
    public Tiling faded(double opacity) {
        return new Tiling(Group.of(content, Effects.NONE.withOpacity(opacity)), tile, transform);
    }

    @Override
    public boolean isOpaque() {
        return false;
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("tiling", content, tile, transform).value();
    }
}
