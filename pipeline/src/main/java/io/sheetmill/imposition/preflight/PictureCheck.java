package io.sheetmill.imposition.preflight;

import com.github.benmanes.caffeine.cache.Cache;
import io.sheetmill.cache.HeapShare;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Mask;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Tiling;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds damaged pictures in a face by decoding each of them once. Safe for many threads. */
public final class PictureCheck {
    private static final int BYTES_OF_A_RESULT = 400;

    private final Cache<Long, Optional<Problem>> results = HeapShare.ASSETS.newCache(result -> BYTES_OF_A_RESULT);

    /** Throws a {@link ProblemException} if {@code node} shows a picture that cannot be decoded. */
    public void check(Node node) {
        if (node instanceof Picture picture) {
            Bitmap bitmap = picture.bitmap();
            Optional<Problem> damage = results.get(bitmap.fingerprint(), key -> damageOf(bitmap));
            if (damage.isPresent()) {
                throw new ProblemException(damage.get(), null);
            }
        } else if (node instanceof Group group) {
            group.children().forEach(this::check);
            Mask mask = group.effects().mask();
            if (mask != null) {
                check(mask.content());
            }
        } else if (node instanceof Figure figure) {
            check(figure.fill(), figure.stroke());
        } else if (node instanceof GlyphRun run) {
            check(run.fill(), run.stroke());
        }
    }

    private void check(@Nullable Paint fill, @Nullable Stroke stroke) {
        if (fill instanceof Tiling tiling) {
            check(tiling.content());
        }
        if (stroke != null && stroke.paint() instanceof Tiling tiling) {
            check(tiling.content());
        }
    }

    private static Optional<Problem> damageOf(Bitmap bitmap) {
        try {
            bitmap.decode(1, 1);
            return Optional.empty();
        } catch (ProblemException damage) {
            return Optional.of(damage.problem());
        }
    }
}
