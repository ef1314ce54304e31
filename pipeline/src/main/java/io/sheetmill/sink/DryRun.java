package io.sheetmill.sink;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;

/** Goes through the names of an output as its sink would, writes nothing, and reports what that would throw. */
public final class DryRun implements Sink {
    private final OutputPattern pattern;
    private final PatternNames names;
    private final SideOrder order;
    private final Severity severity;
    private final Problems problems;
    private final StagedSink namer;
    private boolean hasBacks;
    private int items;
    private boolean unnameable;

    /** Takes a {@linkplain Sinks#check valid} output, and reports its faults at this {@code severity}. */
    public DryRun(String output, SideOrder order, Depot depot, Severity severity, Problems problems) {
        this.pattern = OutputPattern.parse(output);
        this.names = new PatternNames(pattern);
        this.order = order;
        this.severity = severity;
        this.problems = problems;
        SceneEncoder never = (scene, out) -> {
            throw new IllegalStateException("a dry run encodes nothing");
        };
        this.namer = Sinks.takesSheets(output)
                ? new SheetFiles(names::ofSheet, never, depot)
                : new ItemFiles(names::ofItem, never, depot);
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
                throw OnlyItem.secondItem(pattern, row);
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
