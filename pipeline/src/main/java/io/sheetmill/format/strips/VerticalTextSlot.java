package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A slot of the type {@code vertitext}: characters from top to bottom, in one size. */
record VerticalTextSlot(AlignedBox place, SlotTextFitter fitter, double space) implements StripSlot {
    /** A character as a reader sees it, with its accents. */
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    @Override
    public Node draw(StripCell text, StripCell unused, Problems problems) {
        if (text.isEmpty()) {
            return Group.EMPTY;
        }
        List<String> characters =
                CHARACTER.matcher(text.text()).results().map(MatchResult::group).toList();
        double widest = 0;
        for (String character : characters) {
            widest = Math.max(widest, fitter.measure(character));
        }
        Box box = place.box();
        int size = Math.max(
                fitter.minimum(), SlotTextFitter.largest(widest, box.width(), box.height() / characters.size()));
        fitter.checkWidth(text, widest * size, box, problems);

        List<SlotTextFitter.Line> lines = new ArrayList<>();
        double height = -space;
        for (String character : characters) {
            SlotTextFitter.Line line = fitter.set(new StripCell(character, text.origin()), size, problems);
            lines.add(line);
            height += line.height() + space;
        }
        List<Node> nodes = new ArrayList<>();
        double top = place.top(height);
        for (SlotTextFitter.Line line : lines) {
            nodes.add(line.at(place.left(line.width()), top));
            top += line.height() + space;
        }
        return Group.of(nodes);
    }
}
