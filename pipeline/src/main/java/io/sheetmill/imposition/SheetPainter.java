package io.sheetmill.imposition;

import io.sheetmill.imposition.Sheet.Block;
import io.sheetmill.imposition.Sheet.Placement;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.Stationery.Background;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the sides of sheets: the background, the faces on it, and the marks on top. Safe for many threads. */
public final class SheetPainter {
    private final Layout layout;
    private final Extent extent;

    public SheetPainter(Layout layout, Extent extent) {
        this.layout = layout;
        this.extent = extent;
    }

    /** The composed faces of a copy. */
    public record Faces(Node front, @Nullable Node back) {}

    /** The sides of a sheet, and the parts that each is made of, from the bottom up. */
    public record Sides(Scene front, @Nullable Scene back, List<Part> frontParts, List<Part> backParts) {}

    /**
     * Draws a sheet.
     *
     * @param faces those of each of its copies, in the order of the job
     */
    public Sides paint(Sheet sheet, List<Faces> faces, Problems problems) {
        boolean folded = layout.backs().folded();
        boolean hasBackSide = extent.hasBacks() && !folded;
        List<Part> front = ground(layout.grounds().front(), sheet, problems);
        List<Part> back = ground(hasBackSide ? layout.grounds().back() : null, sheet, problems);
        placeFaces(sheet, faces.iterator(), front, back);

        MarkPainter marks = new MarkPainter(layout.marks(), sheet, folded);
        if (extent.hasBacks()) {
            addMarks(marks.back(), back);
        }
        Transform offset =
                Transform.translation(layout.backs().dx(), layout.backs().dy());
        back.replaceAll(part -> new Part(part.name(), part.node().transformed(offset)));
        if (folded) {
            front.addAll(back);
        }
        addMarks(marks.front(), front);
        Scene frontSide = sceneOf(sheet.page(), front);
        return hasBackSide
                ? new Sides(frontSide, sceneOf(backPage(sheet), back), front, back)
                : new Sides(frontSide, null, front, List.of());
    }

    private static void addMarks(List<Node> marks, List<Part> side) {
        if (!marks.isEmpty()) {
            side.add(new Part(null, Group.of(marks)));
        }
    }

    private static Scene sceneOf(Size page, List<Part> parts) {
        List<Node> nodes = new ArrayList<>(parts.size());
        for (Part part : parts) {
            nodes.add(part.node());
        }
        return new Scene(page, Group.of(nodes));
    }

    private void placeFaces(Sheet sheet, Iterator<Faces> faces, List<Part> front, List<Part> back) {
        FacePlacer fronts = new FacePlacer(layout, false);
        FacePlacer backs = new FacePlacer(layout, true);
        for (Block block : sheet.blocks()) {
            for (Placement placement : block.placements()) {
                Faces drawn = faces.next();
                Copy copy = placement.copy();
                Item item = copy.item();
                Node placed = fronts.place(drawn.front(), item.front().size(), placement.trim(), placement);
                front.add(new Part(item.name() == null ? null : copy.id(), placed));
                Face backFace = item.back();
                if (drawn.back() != null && backFace != null) {
                    Box place = layout.grid() == null ? backPage(sheet).box() : sheet.mirrored(placement.trim());
                    String name = item.hasNamedBack() ? copy.backId() : null;
                    back.add(new Part(name, backs.place(drawn.back(), backFace.size(), place, placement)));
                }
            }
        }
    }

    /** A back that has a page to itself decides its size, as a front does. */
    private Size backPage(Sheet sheet) {
        Face back = sheet.blocks().get(0).placements().get(0).copy().item().back();
        return layout.grid() == null && back != null ? layout.backTurn().apply(back.size()) : sheet.page();
    }

    private List<Part> ground(@Nullable Background background, Sheet sheet, Problems problems) {
        List<Part> parts = new ArrayList<>();
        if (background != null) {
            parts.add(new Part(null, background.draw(sheet.number(), extent.sheets(), problems)));
        }
        return parts;
    }
}
