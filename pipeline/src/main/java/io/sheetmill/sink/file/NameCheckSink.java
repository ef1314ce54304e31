package io.sheetmill.sink.file;

import io.sheetmill.job.OutputSinks;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.SideOrder;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.naming.OutputPattern;
import io.sheetmill.sink.naming.PatternFileNames;
import io.sheetmill.sink.staging.OutputClaims;

/** Goes through the names of an output as its sink would, writes nothing, and reports what that would throw. */
public final class NameCheckSink implements Sink {
    private final OutputPattern pattern;
    private final PatternFileNames names;
    private final SideOrder order;
    private final Severity severity;
    private final Problems problems;
    private final SideFiles namer;
    private boolean hasBacks;
    private int items;
    private boolean unnameable;

    /** Takes a {@linkplain OutputSinks#check valid} output, and reports its faults at this {@code severity}. */
    public NameCheckSink(String output, SideOrder order, OutputClaims depot, Severity severity, Problems problems) {
        this.pattern = OutputPattern.parse(output);
        this.names = new PatternFileNames(pattern);
        this.order = order;
        this.severity = severity;
        this.problems = problems;
        SceneEncoder never = (scene, out) -> {
            throw new IllegalStateException("a dry run encodes nothing");
        };
        this.namer = OutputSinks.takesSheets(output)
                ? new SheetFileSink(names::ofSheet, never, depot)
                : new ItemFileSink(names::ofItem, never, depot);
    }

    @Override
    public boolean takesItems() {
        return namer.takesItems();
    }

    @Override
    public boolean takesSheets() {
        return namer.takesSheets();
    }

    @Override
    public Delivery prepare(DrawnItem item) {
        Origin row = item.item().origin();
        return () -> attempt(row, () -> {
            hasBacks |= item.back() != null;
            if (pattern.kind() == OutputPattern.Kind.ITEMS && !unnameable) {
                // A field that names no column is as wrong for every later item.
                unnameable = true;
                Delivery claim = namer.leave(item);
                unnameable = false;
                claim.commit();
            } else if (pattern.kind() == OutputPattern.Kind.ONLY_ITEM && ++items == 2) {
                throw SingleItemSink.secondItem(pattern, row);
            }
        });
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        return () -> attempt(Origin.NOWHERE, () -> {
            hasBacks |= sheet.back() != null;
            if (pattern.kind() == OutputPattern.Kind.SHEETS) {
                namer.leave(sheet).commit();
            }
        });
    }

    /** Claims the files of an output that has no fields. */
    @Override
    public void finish() {
        OutputPattern.Kind kind = pattern.kind();
        if (kind != OutputPattern.Kind.ITEMS && kind != OutputPattern.Kind.SHEETS) {
            attempt(Origin.NOWHERE, () -> namer.shelf.leave(names.whole(Side.FRONT)));
        }
        boolean splits = kind == OutputPattern.Kind.DOCUMENT && order == SideOrder.SEPARATE;
        if (hasBacks && (splits || kind == OutputPattern.Kind.ONLY_ITEM)) {
            attempt(Origin.NOWHERE, () -> namer.shelf.leave(names.whole(Side.BACK)));
        }
    }

    @Override
    public void close() {}

    @Override
    public int files() {
        return 0;
    }

    private void attempt(Origin row, Runnable step) {
        try {
            step.run();
        } catch (ProblemException fault) {
            problems.about(row).report(fault.problem().orAt(row).as(severity));
        }
    }
}
