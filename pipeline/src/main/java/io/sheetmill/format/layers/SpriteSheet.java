package io.sheetmill.format.layers;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.template.Illustration;
import java.util.ArrayList;
import java.util.List;

/** A picture of equal frames, each of which stands for a character. */
final class SpriteSheet {
    private final String id;
    private final Node picture;
    private final Size frame;
    private final int columns;
    private final double originX;
    private final double originY;
    private final List<Integer> letters;

    SpriteSheet(ItemLayer layer, Illustration picture) {
        Size whole = picture.size();
        this.id = layer.value(LayerProperty.ID).word();
        this.picture = picture.over(whole.box());
        this.frame = layer.size();
        this.columns = (int) (whole.width() / frame.width());
        this.originX = layer.place(LayerProperty.REG_X, frame.box(), frame);
        this.originY = layer.place(LayerProperty.REG_Y, frame.box(), frame);
        long frames = (long) columns * (int) (whole.height() / frame.height());
        if (frames == 0) {
            throw new ProblemException(
                    layer.layer().origin(),
                    "a frame of " + Problem.quote(id) + " is larger than its picture",
                    "give the width and the height of one frame");
        }
        this.letters = layer.value(LayerProperty.FONT)
                .text()
                .codePoints()
                .limit(frames)
                .boxed()
                .toList();
    }

    /** Returns a row of frames. */
    LayerContent spell(CellValue text, Problems problems) {
        List<Node> frames = new ArrayList<>();
        double advance = 0;
        for (int i = 0; i < text.text().length(); ) {
            int letter = text.text().codePointAt(i);
            i += Character.charCount(letter);
            int index = indexOf(letter);
            if (index >= 0) {
                frames.add(frameAt(index).transformed(Transform.translation(advance - originX, -originY)));
            } else if (letter != ' ') {
                problems.warn(
                        text.origin(),
                        "the sprite sheet " + Problem.quote(id) + " has no frame for "
                                + Problem.quote(Character.toString(letter)),
                        "list a character for each frame in its font");
                continue;
            }
            advance += frame.width();
        }
        return new LayerContent(Group.of(frames), new Box(0, 0, advance, frame.height()));
    }

    private int indexOf(int letter) {
        int index = letters.indexOf(letter);
        int otherCase = Character.isLowerCase(letter) ? Character.toUpperCase(letter) : Character.toLowerCase(letter);
        return index >= 0 ? index : letters.indexOf(otherCase);
    }

    private Node frameAt(int index) {
        int row = index / columns;
        int column = index % columns;
        Node moved = picture.transformed(Transform.translation(-column * frame.width(), -row * frame.height()));
        return Group.shared(Group.of(moved, Effects.NONE.withClip(Outline.of(frame.box()))));
    }
}
