package io.sheetmill.format.pinout;

import io.sheetmill.files.FileFinder;
import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.template.Illustration;
import java.util.List;
import java.util.stream.IntStream;

/** Places the pictures of the commands {@code IMAGE} and {@code ICON} on a page of this many pixels. */
record PinoutPictures(FormatInputs inputs, FileFinder files, Size page, Problems problems) {
    Node image(PinoutCommand command) {
        Illustration picture = open(command.cell(1));
        Box crop = cropOf(command, picture.size());
        Size size = sizeOf(command, crop.size());
        Node turned = Group.EMPTY;
        if (crop.hasArea() && size.box().hasArea()) {
            Node cropped = Group.of(picture.over(picture.size().box()), Effects.NONE.withClip(Outline.of(crop)));
            turned = cropped.transformed(Transform.translation(-crop.centreX(), -crop.centreY())
                    .then(Transform.scaling(size.width() / crop.width(), size.height() / crop.height()))
                    .then(Transform.rotation(command.cell(10).number(0))));
        }
        return turned.transformed(placeOf(command));
    }

    Node icon(PinoutCommand command) {
        Illustration picture = open(command.cell(1));
        Size natural = picture.size();
        Box room = sizeOf(command, natural).box();
        return picture.within(room.moved(-room.centreX(), -room.centreY()))
                .transformed(Transform.rotation(command.cell(6).number(0))
                        .thenMove(room.centreX() - natural.width() / 2, room.centreY() - natural.height() / 2)
                        .then(placeOf(command)));
    }

    private Illustration open(PinoutCell file) {
        return inputs.picture(file.required("the file").text(), file.origin(), files, problems);
    }

    private Transform placeOf(PinoutCommand command) {
        return Transform.translation(
                command.cell(2).position(page.width(), 0), command.cell(3).position(page.height(), 0));
    }

    private static Size sizeOf(PinoutCommand command, Size natural) {
        return new Size(
                command.cell(4).size(natural.width(), natural.width()),
                command.cell(5).size(natural.height(), natural.height()));
    }

    private static Box cropOf(PinoutCommand command, Size whole) {
        List<PinoutCell> cells = IntStream.range(6, 10).mapToObj(command::cell).toList();
        if (cells.stream().allMatch(PinoutCell::isBlank)) {
            return whole.box();
        }
        cells.forEach(cell -> cell.required("one of the crop's four numbers"));
        return new Box(
                cells.get(0).position(whole.width(), 0),
                cells.get(1).position(whole.height(), 0),
                cells.get(2).size(whole.width(), 0),
                cells.get(3).size(whole.height(), 0));
    }
}
