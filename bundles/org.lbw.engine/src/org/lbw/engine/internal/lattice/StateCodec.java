package org.lbw.engine.internal.lattice;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lbw.engine.Cell;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.VelocitySet;
import org.lbw.engine.internal.scheme.Inventory;
import org.lbw.engine.internal.scheme.Work;

/**
 * A lattice's state as little-endian bytes: the format, 2; the scheme's upgrades (a count, then the hash code of each
 * name), which format 1 lacks; more ints (bytes per value, nx, ny, nz, and the numbers of globals, fields and
 * directions); the step count; the globals; the painted cells (a count, then x, y, z and region of each); each field;
 * and each direction of each set of populations. Values are in rows along x. A direction covers the domain and the
 * layers into which it has just streamed, which hold what the walls received.
 *
 * <p>Writing and reading are collective. Only the leader uses its channel, and the rows pass through it in batches.
 */
public final class StateCodec {
    private static final int FORMAT = 2;

    /** Stands for the address of an array that the scheme no longer has. */
    private static final long DROPPED = 0;

    private static final int BUFFER_BYTES = 1 << 20;

    private final Lattice lattice;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    public StateCodec(Lattice lattice) {
        this.lattice = lattice;
    }

    /** A row, or a part of a long one. */
    private record Piece(MemorySegment values, int y, int z, boolean isKept) {
        int bytes() {
            return (int) values.byteSize();
        }
    }

    private interface Transfer {
        void run(List<Piece> batch, int bytes) throws IOException;
    }

    public void write(WritableByteChannel channel) throws IOException {
        Patient out = new Patient(channel);
        lattice.borders()
                .update(
                        lattice.scheme().storage().populations(),
                        2 * lattice.partition().halo());
        Set<String> upgrades = lattice.scheme().programs().upgrades().keySet();
        buffer.putInt(FORMAT).putInt(upgrades.size());
        upgrades.forEach(name -> buffer.putInt(name.hashCode()));
        for (int value : header(upgrades)) {
            buffer.putInt(value);
        }
        buffer.putLong(lattice.step());
        for (double value : lattice.globals()) {
            room(out, Double.BYTES).putDouble(value);
        }
        Map<Cell, Integer> painted = lattice.regions().painted();
        room(out, Integer.BYTES).putInt(painted.size());
        for (Map.Entry<Cell, Integer> entry : painted.entrySet()) {
            Cell cell = entry.getKey();
            room(out, 4 * Integer.BYTES).putInt(cell.x()).putInt(cell.y()).putInt(cell.z());
            buffer.putInt(entry.getValue());
        }
        eachBatch(upgrades, (batch, bytes) -> collect(batch, bytes, room(out, bytes)));
        room(out, BUFFER_BYTES);
        out.rethrow();
    }

    /** Puts the pieces of all ranks into the leader's buffer. */
    private void collect(List<Piece> batch, int bytes, ByteBuffer into) {
        int[] owners = batch.stream()
                .mapToInt(piece -> lattice.partition().owner(piece.y(), piece.z()))
                .toArray();
        ByteBuffer own = ByteBuffer.allocate(bytes);
        for (int i = 0; i < owners.length; i++) {
            if (owners[i] == lattice.ranks().rank()) {
                own.put(batch.get(i).values().asByteBuffer());
            }
        }
        List<byte[]> shares = lattice.ranks().gather(Arrays.copyOf(own.array(), own.position()));
        int[] taken = new int[shares.size()];
        for (int i = 0; i < owners.length && lattice.ranks().isLeader(); i++) {
            into.put(shares.get(owners[i]), taken[owners[i]], batch.get(i).bytes());
            taken[owners[i]] += batch.get(i).bytes();
        }
    }

    /** Gives the work of the upgrades that the state lacks, which is still to be done. */
    public List<List<Work>> read(ReadableByteChannel in) throws IOException {
        Set<String> upgrades = readUpgrades(in);
        for (int expected : header(upgrades)) {
            if (next(in, Integer.BYTES).getInt() != expected) {
                throw misfit();
            }
        }
        lattice.setStep(next(in, Long.BYTES).getLong());
        for (Inventory.Saved<Global> global : saved(Global.class, upgrades)) {
            double value = next(in, Double.BYTES).getDouble();
            if (global.isKept()) {
                lattice.globals()[lattice.slot(global.item())] = value;
            }
        }
        lattice.regions().reset();
        for (int left = next(in, Integer.BYTES).getInt(); left > 0; left--) {
            Cell cell = new Cell(next(in, 4 * Integer.BYTES).getInt(), buffer.getInt(), buffer.getInt());
            int region = buffer.getInt();
            if (!lattice.grid().contains(cell) || region < 0 || region > Short.MAX_VALUE) {
                throw new IOException("the saved state has a drawn wall that does not fit the lattice: " + cell);
            }
            lattice.regions().paint(cell, region);
        }
        lattice.scheme().storage().populations().forEach(lattice.borders()::written);
        eachBatch(upgrades, (batch, bytes) -> distribute(batch, next(in, bytes)));
        Map<String, List<Work>> lacking =
                new LinkedHashMap<>(lattice.scheme().programs().upgrades());
        lacking.keySet().removeAll(upgrades);
        return List.copyOf(lacking.values());
    }

    private Set<String> readUpgrades(ReadableByteChannel in) throws IOException {
        int format = next(in, Integer.BYTES).getInt();
        if (format < 1 || format > FORMAT) {
            throw misfit();
        }
        Set<String> upgrades = new HashSet<>();
        for (int left = format == 1 ? 0 : next(in, Integer.BYTES).getInt(); left > 0; left--) {
            int hash = next(in, Integer.BYTES).getInt();
            upgrades.add(lattice.scheme().programs().upgrades().keySet().stream()
                    .filter(name -> name.hashCode() == hash)
                    .findFirst()
                    .orElseThrow(StateCodec::misfit));
        }
        return upgrades;
    }

    private static IOException misfit() {
        return new IOException("the saved state is that of another lattice, precision, scheme or version");
    }

    private <T> List<Inventory.Saved<T>> saved(Class<T> kind, Set<String> upgrades) {
        return lattice.scheme().storage().inventory().saved(kind, upgrades);
    }

    private void distribute(List<Piece> batch, ByteBuffer from) {
        Grid grid = lattice.grid();
        int offset = 0;
        for (Piece piece : batch) {
            if (piece.isKept()
                    && lattice.held()
                            .contains(
                                    Math.clamp(piece.y(), 0, grid.ny() - 1), Math.clamp(piece.z(), 0, grid.nz() - 1))) {
                piece.values().asByteBuffer().put(from.slice(offset, piece.bytes()));
            }
            offset += piece.bytes();
        }
    }

    private int[] header(Set<String> upgrades) {
        Grid grid = lattice.grid();
        return new int[] {
            lattice.precision().bytes(),
            grid.nx(),
            grid.ny(),
            grid.nz(),
            saved(Global.class, upgrades).size(),
            saved(Field.class, upgrades).size(),
            saved(Populations.class, upgrades).stream()
                    .mapToInt(saved -> saved.item().set().size())
                    .sum()
        };
    }

    private void eachBatch(Set<String> upgrades, Transfer transfer) throws IOException {
        for (Inventory.Saved<Field> field : saved(Field.class, upgrades)) {
            eachBatch(field.isKept() ? lattice.array(field.item()) : DROPPED, Offset.ZERO, transfer);
        }
        for (Inventory.Saved<Populations> populations : saved(Populations.class, upgrades)) {
            VelocitySet set = populations.item().set();
            for (int i = 0; i < set.size(); i++) {
                eachBatch(
                        populations.isKept()
                                ? lattice.arrays(populations.item()).arrived(i)
                                : DROPPED,
                        set.velocity(i),
                        transfer);
            }
        }
    }

    private void eachBatch(long array, Offset beyond, Transfer transfer) throws IOException {
        List<Piece> batch = new ArrayList<>();
        int batchBytes = 0;
        Grid grid = lattice.grid();
        int size = lattice.precision().bytes();
        long bytes = (long) (grid.nx() + Math.abs(beyond.x())) * size;
        for (int z = Math.min(0, beyond.z()); z < grid.nz() + Math.max(0, beyond.z()); z++) {
            for (int y = Math.min(0, beyond.y()); y < grid.ny() + Math.max(0, beyond.y()); y++) {
                long row = array + lattice.layout().index(Math.min(0, beyond.x()), y, z) * size;
                for (long done = 0; done < bytes; done += BUFFER_BYTES) {
                    Piece piece = new Piece(
                            Memory.segment(row + done, Math.min(BUFFER_BYTES, bytes - done)), y, z, array != DROPPED);
                    if (batchBytes + piece.bytes() > BUFFER_BYTES) {
                        transfer.run(batch, batchBytes);
                        batch.clear();
                        batchBytes = 0;
                    }
                    batch.add(piece);
                    batchBytes += piece.bytes();
                }
            }
        }
        transfer.run(batch, batchBytes);
    }

    /** The buffer, written out first unless it has room for so many bytes. */
    private ByteBuffer room(Patient out, int bytes) {
        if (buffer.remaining() < bytes) {
            out.write(buffer.flip());
            buffer.clear();
        }
        return buffer;
    }

    /** The buffer, holding just the next so many bytes of the leader's channel. If that fails, all ranks fail. */
    private ByteBuffer next(ReadableByteChannel in, int bytes) throws IOException {
        ByteBuffer read = ByteBuffer.allocate(lattice.ranks().isLeader() ? bytes : 0);
        try {
            while (read.hasRemaining()) {
                if (in.read(read) < 0) {
                    throw new EOFException("the saved state is cut short");
                }
            }
        } catch (IOException failure) {
            lattice.ranks().broadcast(new byte[0]);
            throw failure;
        }
        byte[] shared = lattice.ranks().broadcast(read.array());
        if (shared.length != bytes) {
            throw new IOException("the leader could not read the saved state");
        }
        return buffer.clear().put(shared).flip();
    }

    /** Keeps a failure to write for the end, since the other ranks send their rows until then. */
    private static final class Patient {
        private final WritableByteChannel channel;
        private @Nullable IOException failure;

        Patient(WritableByteChannel channel) {
            this.channel = channel;
        }

        void write(ByteBuffer bytes) {
            try {
                while (failure == null && bytes.hasRemaining()) {
                    channel.write(bytes);
                }
            } catch (IOException e) {
                failure = e;
            }
        }

        void rethrow() throws IOException {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
