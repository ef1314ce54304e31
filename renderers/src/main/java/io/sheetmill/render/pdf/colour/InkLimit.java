package io.sheetmill.render.pdf.colour;

/**
 * The most ink that a press may put on one spot of paper, to which CMYK colours are reduced.
 *
 * @param total of all four, where 1 is one solid ink
 */
public record InkLimit(double total) {
    /** Keeps an amount that is a whole number of steps from falling a step for an error in its last digit. */
    private static final double SLACK = 1e-6;

    /** Brings a row of pixels within the limit. Each is a byte for every ink. */
    public void apply(byte[] samples) {
        for (int at = 0; at < samples.length; at += CmykLookupTable.INKS) {
            int cyan = samples[at] & 0xff;
            int magenta = samples[at + 1] & 0xff;
            int yellow = samples[at + 2] & 0xff;
            int black = samples[at + 3] & 0xff;
            if (cyan + magenta + yellow + black > total * 0xff) {
                int[] less = apply(cyan / 255.0, magenta / 255.0, yellow / 255.0, black / 255.0, 0xff);
                for (int ink = 0; ink < less.length; ink++) {
                    samples[at + ink] = (byte) less[ink];
                }
            }
        }
    }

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
