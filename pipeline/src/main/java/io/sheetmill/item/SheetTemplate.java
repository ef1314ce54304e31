package io.sheetmill.item;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a template says about the sheets that its items go on. All lengths are points.
 *
 * @param page the template's page, if its format lays items out on that
 * @param boxes where on that page items go, in order; empty if the template leaves that open
 * @param userUnit the length of one unit of the template
 * @param markStyle the line for marks and outlines, if the template sets one; likewise {@code foldStyle}
 * @param document the template as a whole, if it has a page
 */
public record SheetTemplate(
        @Nullable Size page,
        List<Box> boxes,
        double userUnit,
        @Nullable Background frontBackground,
        @Nullable Background backBackground,
        @Nullable Stroke markStyle,
        @Nullable Stroke foldStyle,
        @Nullable Document document) {
    /** Says nothing. */
    public static final SheetTemplate PLAIN = new SheetTemplate(null, List.of(), 1, null, null, null, null, null);

    /**
     * A template as its author sees it.
     *
     * @param toPage maps its units to points on its page
     * @param shown composes all that is visible in it, which is costly
     */
    public record Document(Path file, Transform toPage, Function<Problems, Node> shown) {}

    /** What is drawn under the items of a sheet side. Safe for many threads. */
    public interface Background {
        /**
         * Composes it for one sheet, counted from 1.
         *
         * @param sheets how many there are; only read if {@link #showsTotal()}
         */
        Node draw(int sheet, int sheets, Problems problems);

        boolean showsTotal();
    }
}
