package io.sheetmill.render.pdf;

import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Writes a PDF's page tree, balanced, as the pages arrive. Only the last branch of each level is in memory. */
final class PageTree {
    private static final int MOST_KIDS = 32;

    private final PdfFile file;
    private final List<Branch> levels = new ArrayList<>();

    PageTree(PdfFile file) {
        this.file = file;
        levels.add(new Branch(file.reserve()));
    }

    void add(COSDictionary page) throws IOException {
        adopt(0, file.reserve(), page, 1);
    }

    /** Writes the open branches, and returns the number of the root. */
    int finish() throws IOException {
        for (int level = 0; level < levels.size() - 1; level++) {
            close(level);
        }
        Branch root = levels.get(levels.size() - 1);
        file.put(root.object, root.entries());
        return root.object;
    }

    private void adopt(int level, int object, COSDictionary kid, int pages) throws IOException {
        if (level == levels.size()) {
            levels.add(new Branch(file.reserve()));
        } else if (levels.get(level).kids.size() == MOST_KIDS) {
            close(level);
            levels.set(level, new Branch(file.reserve()));
        }
        Branch parent = levels.get(level);
        parent.kids.add(CosObjects.reference(object));
        parent.pages += pages;
        kid.setItem(COSName.PARENT, CosObjects.reference(parent.object));
        file.put(object, kid);
    }

    private void close(int level) throws IOException {
        Branch branch = levels.get(level);
        adopt(level + 1, branch.object, branch.entries(), branch.pages);
    }

    private static final class Branch {
        private final int object;
        private final COSArray kids = new COSArray();
        private int pages;

        Branch(int object) {
            this.object = object;
        }

        COSDictionary entries() {
            COSDictionary entries = CosObjects.dictionary(COSName.PAGES);
            entries.setItem(COSName.KIDS, kids);
            entries.setInt(COSName.COUNT, pages);
            return entries;
        }
    }
}
