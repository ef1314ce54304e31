package io.sheetmill.imposition.preflight;

import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import java.util.List;

/** A deck whose faces pass through a {@link Preflight} whenever they are drawn. */
record WatchedDeck(Deck deck, Preflight preflight) implements Deck {
    @Override
    public ItemReader open(Problems problems) {
        return deck.open(problems).map(this::watched);
    }

    @Override
    public String format() {
        return deck.format();
    }

    @Override
    public boolean mayHaveBacks() {
        return deck.mayHaveBacks();
    }

    @Override
    public SheetTemplate stationery() {
        return deck.stationery();
    }

    @Override
    public List<String> styleSheets() {
        return deck.styleSheets();
    }

    private Item watched(Item item) {
        Face back = item.back();
        return item.withFaces(
                new WatchedFace(item.front(), preflight), back == null ? null : new WatchedFace(back, preflight));
    }

    private record WatchedFace(Face face, Preflight preflight) implements Face {
        @Override
        public Node draw(int number, Problems problems) {
            Node node = face.draw(number, problems);
            preflight.check(node, face.size(), problems);
            return node;
        }

        @Override
        public Size size() {
            return face.size();
        }

        @Override
        public boolean showsNumber() {
            return face.showsNumber();
        }
    }
}
