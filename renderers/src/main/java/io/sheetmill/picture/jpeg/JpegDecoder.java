package io.sheetmill.picture.jpeg;

import io.sheetmill.scene.PixelRect;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Decodes a part of one baseline or progressive JPEG, reduced so that each pixel is the mean of a square of the file's.
 * Subsampled channels are reduced less, and so keep their detail. A file of one scan takes memory for a few rows only.
 */
public final class JpegDecoder {
    /** The steepest reduction, at which a block is one pixel. */
    public static final int STEEPEST = JpegFrame.BLOCK_SIDE;

    private static final int RESTART_MARKERS = 8;
    private static final int AC_TABLES = 0x10;

    private final JpegFrame frame;
    private final JpegColours colours;
    private final int reduction;
    private final PixelRect part;
    private final int unitWidth;
    private final int unitHeight;
    private final PixelRect units;
    private final Map<Integer, HuffmanTable> huffmanTables = new HashMap<>();
    private final Map<Integer, int[]> quantisationTables = new HashMap<>();
    private final Map<Integer, ChannelBlocks> channels = new HashMap<>();
    private int restartInterval;
    private boolean isProgressive;

    /** Takes a {@code reduction} of 1, 2, 4 or 8, and the {@code part} that is wanted of the reduced picture. */
    public JpegDecoder(JpegFrame frame, JpegColours colours, int reduction, PixelRect part) {
        this.frame = frame;
        this.colours = colours;
        this.reduction = reduction;
        this.part = part;
        unitWidth = JpegFrame.BLOCK_SIDE / reduction * frame.blocksAcross();
        unitHeight = JpegFrame.BLOCK_SIDE / reduction * frame.blocksDown();
        units = new PixelRect(
                part.left() / unitWidth, part.top() / unitHeight,
                (part.right() + unitWidth - 1) / unitWidth, (part.bottom() + unitHeight - 1) / unitHeight);
    }

    /** Reads a file as far as its frame. */
    public static JpegFrame frameOf(InputStream file) throws IOException {
        JpegInput input = new JpegInput(file);
        for (int marker = input.marker(); ; marker = input.marker()) {
            if (marker >= JpegMarker.BASELINE && marker <= JpegMarker.PROGRESSIVE) {
                return JpegFrame.read(input.segment());
            } else if (JpegMarker.isStructural(marker)) {
                input.segment();
            }
        }
    }

    /** Returns roughly how much of the heap {@link #decode} takes. */
    public long bytesNeeded(boolean hasManyScans) {
        long samples = units.width()
                * Math.max(2L, unitWidth)
                * Math.max(2, unitHeight)
                * frame.channels().size();
        long history = (long) frame.width()
                * part.bottom()
                * reduction
                * frame.channels().size()
                / 4;
        return Integer.BYTES * samples * 3 + (hasManyScans ? Integer.BYTES * samples * units.height() + history : 0);
    }

    /** Reads the file, and hands each row of the part to {@code rows}, {@linkplain JpegColours packed}. Call it once. */
    public void decode(InputStream file, Consumer<int[]> rows) throws IOException {
        JpegInput input = new JpegInput(file);
        EntropyReader reader = new EntropyReader(input);
        IntConsumer output = outputTo(rows);
        try {
            for (int marker = input.marker(); marker != JpegMarker.END_OF_IMAGE; marker = input.marker()) {
                if (marker == JpegMarker.START_OF_SCAN) {
                    ByteBuffer header = input.segment();
                    boolean isOnlyScan = !isProgressive
                            && channels.isEmpty()
                            && header.get(0) == frame.channels().size();
                    readScan(readersOf(header, reader, !isOnlyScan), input, reader, isOnlyScan ? output : row -> {});
                    if (isOnlyScan) {
                        return;
                    }
                } else if (JpegMarker.isStructural(marker)) {
                    readSettings(marker, input.segment());
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException cutShort) {
            throw new IOException("a segment is cut short", cutShort);
        }
        if (channels.size() < frame.channels().size()) {
            throw new IOException("a channel has no scan");
        }
        IntStream.range(units.top(), units.bottom()).forEach(output);
    }

    private void readSettings(int marker, ByteBuffer segment) throws IOException {
        isProgressive |= marker == JpegMarker.PROGRESSIVE;
        if (marker == JpegMarker.RESTART_INTERVAL) {
            restartInterval = segment.getChar();
        }
        while (marker == JpegMarker.HUFFMAN_TABLES && segment.hasRemaining()) {
            huffmanTables.put(segment.get() & 0xff, HuffmanTable.read(segment));
        }
        while (marker == JpegMarker.QUANTISATION_TABLES && segment.hasRemaining()) {
            int kind = segment.get() & 0xff;
            int[] steps = new int[BlockSums.COEFFICIENTS];
            Arrays.setAll(steps, k -> kind >> 4 == 0 ? segment.get() & 0xff : segment.getChar());
            quantisationTables.put(kind & 0xf, steps);
        }
    }

    private BlockReader[] readersOf(ByteBuffer header, EntropyReader reader, boolean allAtOnce) throws IOException {
        BlockReader[] readers = new BlockReader[header.get(0) & 0xff];
        BlockReader.Share share = isProgressive
                ? BlockReader.Share.read(
                        header.position(1 + Math.min(2 * readers.length, header.limit() - 1)), readers.length)
                : BlockReader.Share.WHOLE;
        // Some cameras give two channels one id, so each is taken once.
        List<Integer> left = new ArrayList<>(
                IntStream.range(0, frame.channels().size()).boxed().toList());
        for (int i = 0; i < readers.length; i++) {
            int id = header.get(1 + 2 * i) & 0xff;
            int tables = header.get(2 + 2 * i) & 0xff;
            Integer index = left.stream()
                    .filter(each -> frame.channels().get(each).id() == id)
                    .findFirst()
                    .orElseThrow(() -> new IOException("a scan names an unknown channel"));
            left.remove(index);
            readers[i] = new BlockReader(
                    blocksOf(index, allAtOnce),
                    reader,
                    huffman(tables >> 4),
                    huffman(AC_TABLES | (tables & 0xf)),
                    share);
        }
        return readers;
    }

    private ChannelBlocks blocksOf(int index, boolean allAtOnce) throws IOException {
        JpegFrame.Channel channel = frame.channels().get(index);
        int[] steps = quantisationTables.get(channel.quantisation());
        if (steps == null) {
            throw new IOException("a quantisation table is missing");
        }
        return channels.computeIfAbsent(
                index, first -> new ChannelBlocks(frame, channel, reduction, units, allAtOnce, steps));
    }

    private HuffmanTable huffman(int number) throws IOException {
        HuffmanTable table = huffmanTables.get(number);
        return table != null ? table : HuffmanTable.standard(number >= AC_TABLES, number % AC_TABLES != 0);
    }

    /** Reads as far as the last wanted row, and tells {@code afterRow} of each wanted row of units. */
    private void readScan(BlockReader[] readers, JpegInput input, EntropyReader reader, IntConsumer afterRow)
            throws IOException {
        // In a scan of one channel each block is a unit.
        ChannelBlocks alone = readers.length == 1 ? readers[0].blocks : null;
        int columns = alone != null ? alone.columns : (frame.width() - 1) / (unitWidth * reduction) + 1;
        int rows = alone != null ? Math.min(alone.rows, units.bottom() * alone.channel.down()) : units.bottom();
        int interval = restartInterval == 0 ? Integer.MAX_VALUE : restartInterval;
        reader.restart();
        for (int row = 0; row < rows; row++) {
            for (int column = 0, count; column < columns; column += count) {
                int unit = row * columns + column;
                if (unit > 0 && unit % interval == 0) {
                    restart(unit / interval - 1, readers, input, reader);
                }
                count = Math.min(columns - column, interval - unit % interval);
                readUnits(readers, row, column, count, unit);
                reader.checkWithinData();
            }
            if (row >= units.top()) {
                afterRow.accept(row);
            }
        }
    }

    private static void readUnits(BlockReader[] readers, int row, int first, int count, int firstUnit)
            throws IOException {
        for (BlockReader reader : readers) {
            reader.startRow(row, readers.length == 1);
        }
        for (int i = 0; i < count; i++) {
            for (BlockReader reader : readers) {
                reader.readUnit(first + i, firstUnit + i);
            }
        }
    }

    private static void restart(int number, BlockReader[] readers, JpegInput input, EntropyReader reader)
            throws IOException {
        if (input.marker() != JpegMarker.FIRST_RESTART + number % RESTART_MARKERS) {
            throw new IOException("a restart marker is missing");
        }
        reader.restart();
        for (BlockReader each : readers) {
            each.restart();
        }
    }

    /** Returns what hands on the wanted pixels of a row of units. */
    private IntConsumer outputTo(Consumer<int[]> rows) {
        int stride = units.width() * unitWidth;
        int[][] samples = new int[frame.channels().size()][stride * unitHeight];
        int[] sums = new int[stride * unitHeight];
        int[] pixels = new int[stride * unitHeight];
        int[] row = new int[part.width()];
        return unitRow -> {
            channels.forEach((index, blocks) -> blocks.takeSamples(unitRow, samples[index]));
            colours.pack(samples, sums, pixels);
            int top = unitRow * unitHeight;
            for (int y = Math.max(top, part.top()); y < Math.min(top + unitHeight, part.bottom()); y++) {
                System.arraycopy(pixels, (y - top) * stride + part.left() % unitWidth, row, 0, row.length);
                rows.accept(row);
            }
        };
    }
}
