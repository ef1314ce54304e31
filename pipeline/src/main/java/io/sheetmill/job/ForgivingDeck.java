package io.sheetmill.job;

import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.preflight.PictureCheck;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import org.jspecify.annotations.Nullable;

/** A deck that reports its errors, a damaged picture or an item too large for {@code layout} among them, and goes on. */
record ForgivingDeck(Deck deck, Layout layout, PictureCheck pictures) implements Deck {
    /** The room of an item that does not fit, which is still to be composed. */
    private static final Size SPECK = new Size(1, 1);

    @Override
    public String format() {
        return deck.format();
    }

    @Override
    public SheetTemplate stationery() {
        return deck.stationery();
    }

    /** The survey ahead of the main pass would otherwise end at the first bad header. */
    @Override
    public boolean mayHaveBacks() {
        return true;
    }

    @Override
    public ItemReader open(Problems problems) {
        ItemReader items = deck.open(problems.forgiving());
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                while (true) {
                    try {
                        Item item = items.next();
                        return item == null ? null : forgiving(item);
                    } catch (BadRowException bad) {
                        problems.report(bad.problem());
                    }
                }
            }

            @Override
            public void close() {
                items.close();
            }
        };
    }

    private Item forgiving(Item item) {
        Problem misfit = null;
        try {
            layout.checkFits(item);
        } catch (ProblemException tooLarge) {
            misfit = tooLarge.problem();
        }
        Face back = item.back();
        return item.withFaces(
                new ForgivingFace(item.front(), misfit, pictures),
                back == null ? null : new ForgivingFace(back, misfit, pictures));
    }

    private record ForgivingFace(Face face, @Nullable Problem misfit, PictureCheck pictures) implements Face {
        @Override
        public Node draw(int number, Problems problems) {
            if (misfit != null) {
                problems.report(misfit);
            }
            try {
                pictures.check(face.draw(number, problems.forgiving()));
            } catch (ProblemException failure) {
                problems.report(failure.problem());
            }
            return Group.EMPTY;
        }

        @Override
        public Size size() {
            return misfit == null ? face.size() : SPECK;
        }

        @Override
        public boolean showsNumber() {
            return face.showsNumber();
        }
    }
}
