package io.sheetmill.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** One row of a workload. */
record Card(String id, String title, int cost, String art, String rules, String colour, String faction) {
    static final String HEADER = "card,ID,title,cost,art,rules,frame[style:fill],faction-?";

    private static final List<String> WORDS = List.of(
            "tide", "lamp", "ember", "rival", "score", "draw", "keep", "storm", "harbour", "oil", "night", "dawn",
            "each", "your", "gain", "with", "until", "vessel", "light", "beacon", "grove", "pay", "two", "then");
    private static final List<String> ART = List.of("balloon.jpg", "jellyfish.jpg", "observatory.jpg", "volcano.jpg");
    private static final List<String> COLOURS = List.of("#1f6f80", "#a8402a", "#35694a", "#55387e");
    private static final List<String> FACTIONS = List.of("tide", "ember", "grove", "dusk");

    /** Makes the card of a given number: no two say the same, and all share four paintings and four colours. */
    static Card numbered(int number) {
        SplittableRandom random = new SplittableRandom(number);
        int faction = random.nextInt(FACTIONS.size());
        return new Card(
                "card" + number,
                words(random, 2) + " " + number % 1000,
                random.nextInt(10),
                "art/" + ART.get(random.nextInt(ART.size())),
                "*" + words(random, 1) + ":* " + words(random, 14) + ".",
                COLOURS.get(faction),
                FACTIONS.get(faction));
    }

    Card withArt(String file) {
        return new Card(id, title, cost, file, rules, colour, faction);
    }

    String toRow() {
        return String.join(",", "", id, title, Integer.toString(cost), art, rules, colour, faction);
    }

    private static String words(SplittableRandom random, int count) {
        return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    }
}
