package io.sheetmill.scene;

/**
 * A drawing that says how much of a group shows. Nothing shows where it draws nothing.
 *
 * @param byLuminance whether its brightness (in sRGB) counts as well as its opacity
 */
public record Mask(Node content, boolean byLuminance) implements Fingerprinted {
    @Override
    public long fingerprint() {
        return new Fingerprint("mask").add(content).add(byLuminance).value();
    }
}
