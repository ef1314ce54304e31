package io.sheetmill.picture.jpeg;

import io.sheetmill.scene.PixelRect;

/** The blocks of one channel while it is decoded. Only those in the wanted units are kept; the others share one spare. */
final class ChannelBlocks {
    final JpegFrame.Channel channel;
    final BlockSums sums;

    /** How many blocks a scan of this channel alone has in a row, and how many rows. */
    final int columns;

    final int rows;

    private final PixelRect wanted;
    private final int heldRows;

    /** For each block, a bit for each coefficient that is not zero, and then a bit for each that is negative. */
    private long[] history = new long[0];

    /** Keeps the given {@code units}: all at once, or else a row of them at a time. */
    ChannelBlocks(
            JpegFrame frame,
            JpegFrame.Channel channel,
            int reduction,
            PixelRect units,
            boolean allAtOnce,
            int[] quantisation) {
        this.channel = channel;
        int blockWidth = JpegFrame.BLOCK_SIDE * frame.blocksAcross() / channel.across();
        int blockHeight = JpegFrame.BLOCK_SIDE * frame.blocksDown() / channel.down();
        columns = (frame.width() + blockWidth - 1) / blockWidth;
        rows = (frame.height() + blockHeight - 1) / blockHeight;
        wanted = new PixelRect(
                units.left() * channel.across(), units.top() * channel.down(),
                units.right() * channel.across(), units.bottom() * channel.down());
        heldRows = allAtOnce ? wanted.height() : channel.down();
        sums = new BlockSums(
                wanted.width() * heldRows + 1, blockWidth / reduction, blockHeight / reduction, quantisation);
    }

    /** Returns the number among the {@link #sums} of the first wanted block in a row, or -1 if the row is not wanted. */
    int startOf(int row) {
        return row < wanted.top() ? -1 : (row - wanted.top()) % heldRows * wanted.width();
    }

    /** Returns the number of a block, given the {@linkplain #startOf start} of its row. */
    int blockAt(int start, int column) {
        boolean isWanted = start >= 0 && column >= wanted.left() && column < wanted.right();
        return isWanted ? start + column - wanted.left() : wanted.width() * heldRows;
    }

    /** Returns two numbers for each block of a scan of this channel alone, which only a progressive file needs. */
    long[] history() {
        if (history.length == 0) {
            history = new long[2 * columns * Math.min(rows, wanted.bottom())];
        }
        return history;
    }

    /** Writes the samples of a row of units, whose blocks are then free for the next. */
    void takeSamples(int unitRow, int[] samples) {
        for (int row = 0; row < channel.down(); row++) {
            sums.takeRow(startOf(unitRow * channel.down() + row), wanted.width(), samples, row);
        }
    }
}
