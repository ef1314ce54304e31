package io.sheetmill.cli.dropin.ccgbuilder;

import io.sheetmill.item.Face;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A face and its file. If a bad item's old file is to go, a failure is held back until the item's turn comes: faces are
 * drawn in any order, and only the first bad item may lose its file.
 */
final class FaceWithFile implements Face {
    private final Face face;
    private final Path file;
    private final boolean removesOldFile;
    private volatile @Nullable ProblemException failure;

    FaceWithFile(Face face, Path file, boolean removesOldFile) {
        this.face = face;
        this.file = file;
        this.removesOldFile = removesOldFile;
    }

    Path file() {
        return file;
    }

    /** Returns what has stopped the face, if that has been held back. */
    @Nullable
    ProblemException failure() {
        return failure;
    }

    @Override
    public Size size() {
        return face.size();
    }

    @Override
    public Node draw(int number, Problems problems) {
        try {
            return face.draw(number, problems);
        } catch (ProblemException thrown) {
            if (!removesOldFile) {
                throw thrown;
            }
            failure = thrown;
            return Group.EMPTY;
        }
    }
}
