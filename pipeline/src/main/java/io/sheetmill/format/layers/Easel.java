package io.sheetmill.format.layers;

import io.sheetmill.files.FileFinder;
import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Row;
import io.sheetmill.template.Illustration;
import java.util.Set;

/** Makes a node of any one layer, in pixels. Safe for many threads. */
record Easel(Layout layout, FormatInputs supplies, FileFinder files) {
    /** Returns an item's size in whole pixels. */
    Size canvasOf(Row item) {
        Size size = new Reading(layout.canvas(), item).size();
        return new Size(Math.max(1, Math.floor(size.width())), Math.max(1, Math.floor(size.height())));
    }

    Node draw(Reading layer, Size canvas, Problems problems) {
        return layer.isLeftOut() ? Group.EMPTY : contentOf(layer, problems).placed(layer, canvas);
    }

    private Content contentOf(Reading layer, Problems problems) {
        return switch (layer.layer().type()) {
            case IMAGE -> {
                Illustration picture = pictureOf(layer, problems);
                yield new Content(
                        picture.over(picture.size().box()), picture.size().box());
            }
            case TEXT -> lettering(layer, problems).line();
            case TEXTBOX -> lettering(layer, problems).box();
            case BITMAPTEXT -> bitmapText(layer, problems);
            case CANVAS, SPRITESHEET ->
                throw new IllegalArgumentException("not drawn: " + layer.layer().origin());
        };
    }

    private Lettering lettering(Reading layer, Problems problems) {
        return new Lettering(layer, supplies.studio().typesetter(), supplies.fonts(), problems);
    }

    private Content bitmapText(Reading layer, Problems problems) {
        Value name = layer.value(Property.FONT);
        Layer named = layout.sheets().get(name.word());
        if (named == null) {
            Set<String> ids = layout.sheets().keySet();
            throw name.wrong(
                    "no sprite sheet is called " + Problem.quote(name.word()),
                    ids.isEmpty()
                            ? "add a spriteSheet row with that id"
                            : Spelling.hint(name.word(), ids, "sprite sheets"));
        }
        Reading sheet = new Reading(named, layer.item());
        return sheet.isLeftOut()
                ? new Content(Group.EMPTY, new Box(0, 0, 0, 0))
                : new SpriteSheet(sheet, pictureOf(sheet, problems)).spell(layer.value(Property.VAL), problems);
    }

    private Illustration pictureOf(Reading layer, Problems problems) {
        Value file = layer.value(Property.VAL);
        try {
            return supplies.studio().picture(file.word(), files, problems.at(file.origin()));
        } catch (ProblemException failure) {
            throw failure.orAt(file.origin());
        }
    }
}
