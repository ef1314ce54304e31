package io.sheetmill.picture.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A JPEG's size and channels. A <em>unit</em> is the least rectangle that has whole blocks of every channel. */
public record JpegFrame(int width, int height, List<Channel> channels) {
    static final int BLOCK_SIDE = 8;
    private static final int MOST_BLOCKS = 4;

    /** One channel, with how many blocks of it a unit has each way, and the number of its quantisation table. */
    public record Channel(int id, int across, int down, int quantisation) {}

    /** Reads the segment that starts a frame. */
    public static JpegFrame read(ByteBuffer segment) throws IOException {
        if (segment.limit() < 6 || segment.limit() < 6 + 3 * (segment.get(5) & 0xff)) {
            throw new IOException("the frame's header is cut short");
        }
        int count = segment.get(5) & 0xff;
        List<Channel> channels = new ArrayList<>();
        for (int at = 6; channels.size() < count; at += 3) {
            // A lone channel has no others to be finer than, whatever it says.
            int blocks = count == 1 ? 0x11 : segment.get(at + 1) & 0xff;
            channels.add(new Channel(segment.get(at) & 0xff, blocks >> 4, blocks & 0xf, segment.get(at + 2) & 0xff));
        }
        JpegFrame frame = new JpegFrame(segment.getChar(3), segment.getChar(1), List.copyOf(channels));
        for (Channel channel : channels) {
            if (!divides(channel.across, frame.blocksAcross()) || !divides(channel.down, frame.blocksDown())) {
                throw new IOException("a channel's subsampling is impossible");
            }
        }
        return frame;
    }

    /** Returns how many blocks wide a unit is. */
    int blocksAcross() {
        return channels.stream().mapToInt(Channel::across).max().orElse(1);
    }

    int blocksDown() {
        return channels.stream().mapToInt(Channel::down).max().orElse(1);
    }

    private static boolean divides(int blocks, int most) {
        return blocks > 0 && most <= MOST_BLOCKS && most % blocks == 0;
    }
}
