package io.sheetmill.cli.dropin.countersheet;

import static java.util.Objects.requireNonNull;

import io.sheetmill.imposition.SheetPart;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.render.svg.SvgFragments;
import io.sheetmill.scene.Transform;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.SheetSink;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.NameSet;
import io.sheetmill.sink.staging.StandardOutput;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** Prints a template with a new Inkscape layer for each sheet side: all of it when the job succeeds, else nothing. */
final class LayeredSvgSink implements SheetSink<DrawnSheet> {
    /** A layer binds its own prefixes, and undoes what it would inherit from a styled root. */
    private static final String LAYER = "<g xmlns=\"http://www.w3.org/2000/svg\""
            + " xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            + " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" inkscape:groupmode=\"layer\""
            + " style=\"fill:#000;fill-opacity:1;fill-rule:nonzero;stroke:none;stroke-width:1;stroke-opacity:1;"
            + "stroke-linecap:butt;stroke-linejoin:miter;stroke-miterlimit:4;stroke-dasharray:none\"";

    private final TemplateText template;
    private final Set<String> templateIds;
    private final Transform toUnits;
    private final String suffix;
    private final PrintStream out;
    private final TemporaryFiles temporaries;
    private final NameSet taken = new NameSet();
    private @Nullable Spool spool;

    private interface Writing {
        void writeTo(Spool spool) throws IOException;
    }

    private record Spool(TemporaryFiles.Draft draft, Writer text, SvgFragments fragments) {}

    LayeredSvgSink(
            SheetTemplate.Document document,
            String suffix,
            PrintStream out,
            TemporaryFiles temporaries,
            Problems problems) {
        this.temporaries = temporaries;
        this.template = TemplateText.read(document.file());
        this.templateIds = template.ids();
        this.toUnits = document.toPage().inverse();
        this.suffix = suffix;
        this.out = out;
        if (templateIds.contains(layerId(suffix, 1, Side.FRONT))) {
            problems.warn(
                    Origin.of(document.file()),
                    "the template already has the layer " + Problem.quote(layerLabel(1, Side.FRONT)),
                    "delete the sheets of the earlier run, or give these a suffix");
        }
    }

    /** Returns the id of a side's layer, which also names its files. The suffix may be empty. */
    static String layerId(String suffix, int sheet, Side side) {
        return "cs_layer" + (suffix.isEmpty() ? "" : "_" + suffix) + String.format(Locale.ROOT, "_%04d", sheet)
                + side.suffix();
    }

    private String layerLabel(int sheet, Side side) {
        return "Countersheet" + (suffix.isEmpty() ? "" : " " + suffix) + " " + sheet
                + (side == Side.BACK ? " (back)" : "");
    }

    /** The writing is left to the commit, since all sheets share their definitions. */
    @Override
    public DrawnSheet encode(DrawnSheet sheet) {
        return sheet;
    }

    @Override
    public void commit(DrawnSheet sheet) {
        write(to -> {
            writeLayer(sheet.number(), Side.FRONT, sheet.frontParts(), to);
            if (sheet.back() != null) {
                writeLayer(sheet.number(), Side.BACK, sheet.backParts(), to);
            }
        });
    }

    @Override
    public Flux<FileChange> finish() {
        write(to -> {
            to.text().append(template.tail()).close();
            StandardOutput.copy(to.draft(), out);
        });
        return Flux.empty();
    }

    private void write(Writing step) {
        Spool to = spool;
        try {
            if (to == null) {
                TemporaryFiles.OpenDraft file = temporaries.open(StandardOutput.standIn("layers.svg"));
                Writer text = new BufferedWriter(new OutputStreamWriter(file.out(), StandardCharsets.UTF_8));
                to = spool = new Spool(file.draft(), text, new SvgFragments(text, unusedPrefix()));
                text.write(template.head());
            }
            step.writeTo(to);
        } catch (IOException e) {
            throw requireNonNull(to).draft().failure(e);
        }
    }

    private String unusedPrefix() {
        int run = 1;
        while (template.head().contains("\"cs" + run + "-")) {
            run++;
        }
        return "cs" + run + "-";
    }

    private void writeLayer(int sheet, Side side, List<SheetPart> parts, Spool to) throws IOException {
        Writer text = to.text();
        text.write(LAYER + attribute("id", layerId(suffix, sheet, side))
                + attribute("inkscape:label", layerLabel(sheet, side)) + ">\n");
        for (SheetPart part : parts) {
            text.write("<g" + nameOf(part) + ">\n");
            to.fragments().write(part.node().transformed(toUnits));
            text.write("</g>\n");
        }
        to.fragments().writeDefinitions();
        text.write("</g>\n");
    }

    /** An id can be used once, so further copies have the name only as their label. */
    private String nameOf(SheetPart part) {
        String name = part.name();
        if (name == null) {
            return "";
        }
        boolean free = !templateIds.contains(name) && taken.add(name, 0).isEmpty();
        return (free ? attribute("id", name) : "") + attribute("inkscape:label", name);
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + SvgFragments.escaped(value) + "\"";
    }
}
