package io.sheetmill.render.html;

import io.sheetmill.scene.Size;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a gallery shows of one item.
 *
 * @param number its place in the job, which is its anchor: {@code #item-7}
 * @param size as it is cut, in points
 * @param fills what further copies fill up, such as "row"; empty if there are none
 */
public record GalleryItem(
        int number,
        String name,
        Size size,
        int copies,
        String fills,
        Thumbnail front,
        @Nullable Thumbnail back,
        List<Datum> data) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\r\\t]]");

    public GalleryItem {
        name = printable(name);
    }

    /** The picture of a face, with its size in pixels. */
    public record Thumbnail(String url, int width, int height) {}

    /** A cell of the item's row, under the name of its column. */
    public record Datum(String name, String value) {
        public Datum {
            name = printable(name);
            value = printable(value);
        }
    }

    /** HTML has no way to write a control character other than white space. */
    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("\ufffd");
    }
}
