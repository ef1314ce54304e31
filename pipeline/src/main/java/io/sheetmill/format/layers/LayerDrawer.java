package io.sheetmill.format.layers;

import io.sheetmill.files.FileFinder;
import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import io.sheetmill.template.Illustration;
import java.util.Set;

/** Draws one layer of one item, in pixels. Safe for many threads. */
record LayerDrawer(LayoutTable layout, FormatInputs inputs, FileFinder files) {
    /** Returns an item's size in whole pixels. */
    Size canvasOf(Row item) {
        Size size = new ItemLayer(layout.canvas(), item).size();
        return new Size(Math.max(1, Math.floor(size.width())), Math.max(1, Math.floor(size.height())));
    }

    Node draw(ItemLayer layer, Size canvas, Problems problems) {
        return layer.isLeftOut() ? Group.EMPTY : contentOf(layer, problems).placed(layer, canvas);
    }

    private LayerContent contentOf(ItemLayer layer, Problems problems) {
        return switch (layer.layer().type()) {
            case IMAGE -> {
                Illustration picture = pictureOf(layer, problems);
                yield new LayerContent(
                        picture.over(picture.size().box()), picture.size().box());
            }
            case TEXT -> textLayer(layer, problems).line();
            case TEXTBOX -> textLayer(layer, problems).box();
            case BITMAPTEXT -> bitmapText(layer, problems);
            case CANVAS, SPRITESHEET ->
                throw new IllegalArgumentException("not drawn: " + layer.layer().origin());
        };
    }

    private TextLayer textLayer(ItemLayer layer, Problems problems) {
        return new TextLayer(layer, inputs.svgLoader().typesetter(), inputs.fonts(), problems);
    }

    private LayerContent bitmapText(ItemLayer layer, Problems problems) {
        CellValue name = layer.value(LayerProperty.FONT);
        LayerDefinition named = Words.find(name.word(), layout.sheets().keySet(), name.origin())
                .map(layout.sheets()::get)
                .orElse(null);
        if (named == null) {
            Set<String> ids = layout.sheets().keySet();
            throw name.wrong(
                    "no sprite sheet is called " + Problem.quote(name.word()),
                    ids.isEmpty()
                            ? "add a spriteSheet row with that id"
                            : Spelling.hint(name.word(), ids, "sprite sheets"));
        }
        ItemLayer sheet = new ItemLayer(named, layer.item());
        return sheet.isLeftOut()
                ? new LayerContent(Group.EMPTY, new Box(0, 0, 0, 0))
                : new SpriteSheet(sheet, pictureOf(sheet, problems)).spell(layer.value(LayerProperty.VAL), problems);
    }

    private Illustration pictureOf(ItemLayer layer, Problems problems) {
        CellValue file = layer.value(LayerProperty.VAL);
        return inputs.picture(file.word(), file.origin(), files, problems);
    }
}
