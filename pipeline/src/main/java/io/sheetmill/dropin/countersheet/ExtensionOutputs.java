package io.sheetmill.dropin.countersheet;

import io.sheetmill.item.Stationery;
import io.sheetmill.job.Recipe;
import io.sheetmill.job.Settings;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Transform;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.LayeredSvg;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.Sinks;
import io.sheetmill.template.VisualBounds;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the extension writes, under its names. */
final class ExtensionOutputs implements LayeredSvg.Naming {
    private final Recipe.Context context;
    private final Settings flags;
    private final Stationery.Document template;

    ExtensionOutputs(Recipe.Context context) {
        this.context = context;
        this.flags = context.settings();
        this.template = Objects.requireNonNull(context.stationery().document());
    }

    List<Sink> open(PrintStream out) {
        List<Sink> sinks = new ArrayList<>();
        flags.given(Flags.PDF_FOLDER).map(this::sheetPdfs).ifPresent(sinks::add);
        flags.given(Flags.PNG_FOLDER).flatMap(this::sheetPngs).ifPresent(sinks::add);
        flags.given(Flags.PNG_FOLDER).flatMap(this::facePngs).ifPresent(sinks::add);
        sinks.add(new LayeredSvg(template, this, out, context.problems()));
        return sinks;
    }

    @Override
    public String id(int sheet, Side side) {
        return "cs_layer" + suffixAfter("_") + String.format(Locale.ROOT, "_%04d", sheet) + side.suffix();
    }

    @Override
    public String label(int sheet, Side side) {
        return "Countersheet" + suffixAfter(" ") + " " + sheet + (side == Side.BACK ? " (back)" : "");
    }

    private Sink sheetPdfs(Path folder) {
        Node under = template.shown().apply(context.problems());
        SceneEncoder pdf = FileType.PDF.encoder(context.options(), context.backends());
        return Sinks.ofSheets(
                (sheet, side) -> file(folder, id(sheet.number(), side), ".pdf"),
                pdf.after(scene -> new Scene(scene.size(), Group.of(List.of(under, scene.content())))));
    }

    private Optional<Sink> sheetPngs(Path folder) {
        double dpi = flags.get(Flags.SHEET_DPI);
        if (dpi == 0) {
            return Optional.empty();
        }
        SceneEncoder png = FileType.PNG.encoder(context.options().at(dpi), context.backends());
        return Optional.of(Sinks.ofSheets(
                (sheet, side) -> file(folder, id(sheet.number(), side), ".png"), png.after(ExtensionOutputs::cropped)));
    }

    private Optional<Sink> facePngs(Path folder) {
        int width = flags.get(Flags.FACE_WIDTH).intValue();
        int height = flags.get(Flags.FACE_HEIGHT).intValue();
        if (width == 0 || height == 0) {
            return Optional.empty();
        }
        return Optional.of(Sinks.ofItems(
                (item, side) -> faceFile(folder, item, side), SceneEncoder.png(width, height, context.backends())));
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
        return Sinks.fileIn(folder, flags.given(Flags.PREFIX).orElse("") + name, ending);
    }

    private String suffixAfter(String separator) {
        return flags.given(Flags.SUFFIX).map(suffix -> separator + suffix).orElse("");
    }
}
