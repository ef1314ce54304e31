package io.sheetmill.cli.dropin.countersheet;

import io.sheetmill.item.SheetTemplate;
import io.sheetmill.job.SinkFactory;
import io.sheetmill.job.option.Settings;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Transform;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.file.FileSink;
import io.sheetmill.sink.naming.SafeName;
import io.sheetmill.template.VisualBounds;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the sinks for the files that the Countersheets Extension writes, under its names. */
record CountersheetOutputs(SinkFactory factory, Settings flags, SheetTemplate.Document template) {

    List<Sink<?, ?>> open(PrintStream out) {
        List<Sink<?, ?>> sinks = new ArrayList<>();
        flags.given(CountersheetFlags.PDF_FOLDER).map(this::sheetPdfs).ifPresent(sinks::add);
        flags.given(CountersheetFlags.PNG_FOLDER).flatMap(this::sheetPngs).ifPresent(sinks::add);
        flags.given(CountersheetFlags.PNG_FOLDER).flatMap(this::facePngs).ifPresent(sinks::add);
        sinks.add(new LayeredSvgSink(template, suffix(), out, factory.writer().temporaries(), factory.events()));
        return sinks;
    }

    private FileSink.OfSheets sheetPdfs(Path folder) {
        Node under = template.shown().apply(factory.events());
        return new FileSink.OfSheets(
                (sheet, side) -> file(folder, LayeredSvgSink.layerId(suffix(), sheet.number(), side), ".pdf"),
                factory.encoder(FileType.PDF)
                        .after(scene -> new Scene(scene.size(), Group.of(List.of(under, scene.content())))),
                factory.writer());
    }

    private Optional<FileSink.OfSheets> sheetPngs(Path folder) {
        double dpi = flags.get(CountersheetFlags.SHEET_DPI);
        if (dpi == 0) {
            return Optional.empty();
        }
        SceneEncoder png = FileType.PNG.encoder(factory.options().at(dpi), factory.renderers());
        return Optional.of(new FileSink.OfSheets(
                (sheet, side) -> file(folder, LayeredSvgSink.layerId(suffix(), sheet.number(), side), ".png"),
                png.after(CountersheetOutputs::cropped),
                factory.writer()));
    }

    private Optional<FileSink.OfItems> facePngs(Path folder) {
        int width = flags.get(CountersheetFlags.FACE_WIDTH).intValue();
        int height = flags.get(CountersheetFlags.FACE_HEIGHT).intValue();
        if (width == 0 || height == 0) {
            return Optional.empty();
        }
        return Optional.of(new FileSink.OfItems(
                (item, side) -> faceFile(folder, item, side),
                SceneEncoder.png(width, height, factory.renderers()),
                factory.writer()));
    }

    private @Nullable Path faceFile(Path folder, DrawnItem drawn, Side side) {
        boolean named =
                side == Side.FRONT ? drawn.item().name() != null : drawn.item().hasNamedBack();
        return named ? file(folder, side == Side.FRONT ? drawn.id() : drawn.backId(), ".png") : null;
    }

    /** A side with nothing on it keeps the size of its page. */
    private static Scene cropped(Scene side) {
        Box drawn = VisualBounds.of(side.content());
        return drawn.hasArea()
                ? new Scene(drawn.size(), side.content().transformed(Transform.translation(-drawn.x(), -drawn.y())))
                : side;
    }

    private Path file(Path folder, String name, String ending) {
        return SafeName.fileIn(folder, flags.given(CountersheetFlags.PREFIX).orElse("") + name, ending);
    }

    private String suffix() {
        return flags.given(CountersheetFlags.SUFFIX).orElse("");
    }
}
