package io.sheetmill.render.pdf.colour;

/**
 * The most ink that a press may put on one spot of paper, to which CMYK colours are reduced.
 *
 * @param total of all four, where 1 is one solid ink
 */
public record InkLimit(double total) {
    /** Keeps an amount that is a whole number of steps from falling a step for an error in its last digit. */
    private static final double SLACK = 1e-6;

    /**
     * Returns the inks as whole numbers of {@code steps}, within the limit. What is too much is taken from cyan, magenta
     * and yellow in proportion, which keeps the hue; black carries the detail, and stays.
     */
    int[] apply(double cyan, double magenta, double yellow, double black, int steps) {
        double colours = cyan + magenta + yellow;
        double share = colours + black > total ? (total - black) / colours : 1;
        return new int[] {
            (int) (cyan * share * steps + SLACK),
            (int) (magenta * share * steps + SLACK),
            (int) (yellow * share * steps + SLACK),
            (int) (black * steps + SLACK)
        };
    }
}
