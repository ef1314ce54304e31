package io.sheetmill.template.effect;

import io.sheetmill.picture.BitmapDataUri;
import io.sheetmill.picture.PictureFile;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.template.dom.AspectRatioFit;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.ElementResolver;
import io.sheetmill.template.dom.ElementScope;
import org.jspecify.annotations.Nullable;

/** The picture that a filter's {@code <feImage>} shows, and how it fits into that primitive's region. */
record FilterPicture(Bitmap bitmap, AspectRatioFit fit) {
    /** Returns null unless the primitive shows an upright bitmap. */
    static @Nullable FilterPicture read(ElementScope primitive, ElementResolver resolver) {
        Element element = primitive.element();
        String link = element.attribute("href", "").strip();
        if (link.isEmpty() || link.startsWith("#")) {
            return null;
        }

        Problems problems = resolver.problems().at(element.origin());
        try {
            return resolver.picture(link, element.origin()) instanceof PictureFile.Raster raster
                            && raster.orientation().isIdentity()
                    ? new FilterPicture(raster.bitmap(), AspectRatioFit.of(primitive.style(), problems))
                    : null;
        } catch (ProblemException failure) {
            throw failure.orAt(element.origin());
        }
    }

    String toDataUri() {
        return BitmapDataUri.of(bitmap);
    }
}
