package io.sheetmill.format.binding;

import io.sheetmill.item.Face;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import io.sheetmill.template.Illustration;
import java.util.function.Function;

/**
 * A picture as the back of an item. It keeps its shape, and is centred and scaled to cover the item.
 *
 * @param opener opens it when it is drawn
 */
public record PictureBack(Function<Problems, Illustration> opener, Size size, double bleed) implements Face {
    @Override
    public Node draw(int number, Problems problems) {
        Illustration picture = opener.apply(problems);
        Size natural = picture.size();
        Box trim = size.box();
        Box bled = trim.grown(bleed);
        // A picture that is shaped more like the item with its bleed was made for a shop, and has the bleed in it.
        Box room = misfit(bled, natural) < misfit(trim, natural) - 1e-9 ? bled : trim;
        Size shown = natural.times(Math.max(room.width() / natural.width(), room.height() / natural.height()));
        Box place = shown.box().moved(room.centreX() - shown.width() / 2, room.centreY() - shown.height() / 2);
        return Group.shared(Group.of(picture.over(place), Effects.NONE.withClip(Outline.of(bled))));
    }

    private static double misfit(Box room, Size picture) {
        return Math.abs(room.width() / room.height() - picture.width() / picture.height());
    }
}
