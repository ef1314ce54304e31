package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Fingerprint;
import java.io.IOException;
import java.util.Locale;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/**
 * A PDF graphics state dictionary that sets opacity, blend mode and soft mask. A normal blend and a missing mask leave
 * the current ones as they are.
 *
 * @param mask an isolated form, in the coordinates that hold when this is set
 * @param byLuminance whether the mask's brightness counts, or its opacity
 */
public record CompositingState(
        double opacity, BlendMode blend, @Nullable FormXObject mask, boolean byLuminance) implements PdfResource {
    public static CompositingState of(double opacity) {
        return new CompositingState(opacity, BlendMode.NORMAL, null, false);
    }

    @Override
    public Kind kind() {
        return Kind.GRAPHICS_STATE;
    }

    @Override
    public boolean usesTransparency() {
        return opacity < 1 || blend != BlendMode.NORMAL || mask != null;
    }

    @Override
    public int weight() {
        return mask == null ? 100 : 100 + mask.weight();
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("compositing")
                .add(opacity)
                .add(blend)
                .add(mask)
                .add(byLuminance)
                .value();
    }

    @Override
    public int write(PdfFile file, ResourceStore store) throws IOException {
        COSDictionary entries = CosObjects.dictionary(COSName.EXT_G_STATE);
        entries.setFloat(COSName.CA, (float) opacity);
        entries.setFloat(COSName.CA_NS, (float) opacity);
        if (blend != BlendMode.NORMAL) {
            entries.setName(COSName.BM, blendName());
        }
        if (mask != null) {
            COSDictionary soft = CosObjects.dictionary(COSName.MASK);
            soft.setItem(COSName.S, byLuminance ? COSName.LUMINOSITY : COSName.ALPHA);
            soft.setItem(COSName.G, CosObjects.reference(store.objectOf(mask)));
            entries.setItem(COSName.SMASK, soft);
        }
        return file.add(entries);
    }

    /** Spells {@code COLOR_DODGE} as {@code ColorDodge}. */
    private String blendName() {
        StringBuilder name = new StringBuilder();
        for (String word : blend.name().split("_", -1)) {
            name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return name.toString();
    }
}
