package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The type {@code vertitext}: characters from top to bottom, in one size. */
record VerticalText(Place place, Lettering lettering, double space) implements Slot {
    /** A character as a reader sees it, with its accents. */
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    @Override
    public int cells() {
        return 1;
    }

    @Override
    public Node draw(Cell text, Cell unused, Problems problems) {
        if (text.isEmpty()) {
            return Group.EMPTY;
        }
        List<String> characters =
                CHARACTER.matcher(text.text()).results().map(MatchResult::group).toList();
        double widest = 0;
        for (String character : characters) {
            widest = Math.max(widest, lettering.measure(character));
        }
        Box box = place.box();
        int size =
                Math.max(lettering.minimum(), Lettering.largest(widest, box.width(), box.height() / characters.size()));
        lettering.checkWidth(text, widest * size, box, problems);

        List<Lettering.Line> lines = new ArrayList<>();
        double height = -space;
        for (String character : characters) {
            Lettering.Line line = lettering.set(new Cell(character, text.origin()), size, problems);
            lines.add(line);
            height += line.height() + space;
        }
        List<Node> nodes = new ArrayList<>();
        double top = place.top(height);
        for (Lettering.Line line : lines) {
            nodes.add(line.at(place.left(line.width()), top));
            top += line.height() + space;
        }
        return Group.of(nodes);
    }
}
