package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.CopyOrSheet;
import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.Sheet;
import io.sheetmill.item.Break;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stage that has the {@link Imposer} number each item's copies and fill sheets with them. It serves one pass. */
final class Placer {
    private final Imposer imposer;
    private final boolean makesSheets;
    private List<Variant> onSheet = new ArrayList<>();

    Placer(Plan plan) {
        this.imposer = new Imposer(plan.layout(), plan.only());
        this.makesSheets = plan.makesSheets();
    }

    /** Returns a row's notices, and then its copies and the sheets that they complete, each placed when it is asked for. */
    Iterable<Task> place(RowItem row) {
        if (row.entry() instanceof Break end) {
            imposer.add(end);
        }
        Variant variant = row.variant();
        return variant == null
                ? List.copyOf(row.notices())
                : () -> new Tasks(row.notices().iterator(), variant);
    }

    /** Returns the sheet that is not full, if there is one. */
    @Nullable
    Task lastSheet() {
        return imposer.finish().map(this::taskFor).orElse(null);
    }

    private Task taskFor(Sheet sheet) {
        Task task = new Task.OfSheet(sheet, onSheet);
        onSheet = new ArrayList<>(onSheet.size());
        return task;
    }

    /** The tasks of one item. */
    private final class Tasks implements Iterator<Task> {
        private final Iterator<Notice> notices;
        private final Variant variant;
        private final Iterator<CopyOrSheet> imposed;
        private boolean hasCopies;

        Tasks(Iterator<Notice> notices, Variant variant) {
            this.notices = notices;
            this.variant = variant;
            this.imposed = imposer.place(variant.item());
        }

        @Override
        public boolean hasNext() {
            return notices.hasNext() || imposed.hasNext();
        }

        @Override
        public Task next() {
            if (notices.hasNext()) {
                return notices.next();
            }
            CopyOrSheet next = imposed.next();
            if (!(next instanceof Copy copy)) {
                return taskFor((Sheet) next);
            }
            Task.OfCopy task = new Task.OfCopy(copy, variant.numbered(copy.number()), !hasCopies || copy.isUnique());
            hasCopies = true;
            if (makesSheets) {
                onSheet.add(task.variant());
            }
            return task;
        }
    }
}
