package io.sheetmill.imposition;

import io.sheetmill.scene.Box;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Works out how much bleed each item of a sheet has room for: a common cut gets none, and a gap is split. */
final class BleedRoom {
    private final List<Box> trims;
    private final double width;
    private final Box[] rooms;

    private BleedRoom(List<Box> trims, double width) {
        this.trims = trims;
        this.width = width;
        this.rooms = trims.stream().map(trim -> trim.grown(width)).toArray(Box[]::new);
    }

    /** Returns each of {@code trims} with as much bleed as it has room for. None reaches into another's trim. */
    static List<Box> of(List<Box> trims, double width) {
        BleedRoom room = new BleedRoom(trims, width);
        // Items that meet only at a corner come last, since those beside them have usually parted them by then.
        room.partNeighbours(false);
        room.partNeighbours(true);
        return List.of(room.rooms);
    }

    private void partNeighbours(boolean corners) {
        List<Integer> downwards = IntStream.range(0, trims.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> trims.get(index).y()))
                .toList();
        for (int i = 0; i < downwards.size(); i++) {
            int upper = downwards.get(i);
            double reach = trims.get(upper).bottom() + 2 * width;
            for (int j = i + 1;
                    j < downwards.size() && trims.get(downwards.get(j)).y() < reach;
                    j++) {
                giveWay(upper, trims.get(downwards.get(j)), corners);
                giveWay(downwards.get(j), trims.get(upper), corners);
            }
        }
    }

    private void giveWay(int index, Box other, boolean corners) {
        Box own = trims.get(index);
        Box room = rooms[index];
        double across = Math.max(other.x() - own.right(), own.x() - other.right());
        double down = Math.max(other.y() - own.bottom(), own.y() - other.bottom());
        boolean facing = Math.min(across, down) < -Bleed.ROUNDING;
        double half = Math.max(0, Math.max(across, down) / 2);
        if (half >= width || !(corners ? overlap(room, other) : facing)) {
            return;
        }
        double left = room.x();
        double top = room.y();
        double right = room.right();
        double bottom = room.bottom();
        if (across >= down && other.centreX() < own.centreX()) {
            left = Math.max(left, own.x() - half);
        } else if (across >= down) {
            right = Math.min(right, own.right() + half);
        } else if (other.centreY() < own.centreY()) {
            top = Math.max(top, own.y() - half);
        } else {
            bottom = Math.min(bottom, own.bottom() + half);
        }
        rooms[index] = Box.between(left, top, right, bottom);
    }

    private static boolean overlap(Box one, Box other) {
        Box both = one.intersection(other);
        return both.width() > Bleed.ROUNDING && both.height() > Bleed.ROUNDING;
    }
}
