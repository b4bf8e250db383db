package org.lbw.engine.internal.ranks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/** A file that the leader reads or writes from start to end, but for the {@link Stretch}es that all ranks share. */
public final class LeaderFile implements ByteChannel {
    private final Path path;
    private final SharedFile.Use use;
    private final FileChannel channel;
    /** Of the bytes since the last stretch. */
    private final CRC32C recent = new CRC32C();

    private long recentBytes;
    private int earlier;

    /** Opens the file. One that is to be written is made, or emptied. */
    public LeaderFile(Path path, SharedFile.Use use) throws IOException {
        this.path = path.toAbsolutePath();
        this.use = use;
        channel = use == SharedFile.Use.READ
                ? FileChannel.open(path)
                : FileChannel.open(
                        path,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.TRUNCATE_EXISTING);
    }

    @Override
    public int read(ByteBuffer bytes) throws IOException {
        return count(bytes, channel.read(bytes));
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int all = bytes.remaining();
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        return count(bytes, all);
    }

    private int count(ByteBuffer buffer, int bytes) {
        if (bytes > 0) {
            recent.update(buffer.slice(buffer.position() - bytes, bytes));
            recentBytes += bytes;
        }
        return bytes;
    }

    /** The CRC-32C of all bytes so far, unless ranks have picked their rows from a stretch. */
    public int checksum() {
        return Checksum.followedBy(earlier, recentBytes) ^ (int) recent.getValue();
    }

    /** The bytes that are still to be read. */
    public long remaining() throws IOException {
        return channel.size() - channel.position();
    }

    /** Goes past a stretch that the ranks have dealt with. */
    void pass(long bytes, int checksum) throws IOException {
        earlier = Checksum.followedBy(checksum(), bytes) ^ checksum;
        recent.reset();
        recentBytes = 0;
        channel.position(channel.position() + bytes);
    }

    Path path() {
        return path;
    }

    SharedFile.Use use() {
        return use;
    }

    FileChannel channel() {
        return channel;
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
