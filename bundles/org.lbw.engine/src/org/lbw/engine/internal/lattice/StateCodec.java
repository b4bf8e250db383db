package org.lbw.engine.internal.lattice;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Map;
import org.lbw.engine.Cell;
import org.lbw.engine.Field;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.internal.scheme.SchemeData;

/**
 * A lattice's state as little-endian bytes: a header of ints (format 1, bytes per value, nx, ny, nz, and the numbers
 * of globals, fields and directions); the step count; the globals; the painted cells (a count, then x, y, z and region
 * of each); each field; and each direction of each set of populations. Values are in rows along x. A direction covers
 * the domain and the layers into which it has just streamed, which hold what the walls received.
 */
public final class StateCodec {
    private static final int FORMAT = 1;
    private static final int BUFFER_BYTES = 1 << 20;

    private final Lattice lattice;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    public StateCodec(Lattice lattice) {
        this.lattice = lattice;
    }

    private interface Transfer {
        void run(MemorySegment values) throws IOException;
    }

    public void write(WritableByteChannel out) throws IOException {
        for (int value : header()) {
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
        eachRow(values -> room(out, (int) values.byteSize()).put(values.asByteBuffer()));
        room(out, BUFFER_BYTES);
    }

    public void read(ReadableByteChannel in) throws IOException {
        for (int expected : header()) {
            if (next(in, Integer.BYTES).getInt() != expected) {
                throw new IOException("the saved state is that of another lattice, precision, scheme or version");
            }
        }
        lattice.setStep(next(in, Long.BYTES).getLong());
        for (int slot = 0; slot < lattice.globals().length; slot++) {
            lattice.globals()[slot] = next(in, Double.BYTES).getDouble();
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
        eachRow(values -> values.asByteBuffer().put(next(in, (int) values.byteSize())));
    }

    private int[] header() {
        Grid grid = lattice.grid();
        SchemeData.Storage storage = lattice.scheme().storage();
        int directions =
                lattice.scheme().valuesPerCell() - lattice.scheme().allFields().size();
        return new int[] {
            FORMAT,
            lattice.precision().bytes(),
            grid.nx(),
            grid.ny(),
            grid.nz(),
            lattice.globals().length,
            storage.fields().size(),
            directions
        };
    }

    private void eachRow(Transfer transfer) throws IOException {
        for (Field field : lattice.scheme().storage().fields()) {
            eachRow(lattice.array(field), Offset.ZERO, transfer);
        }
        for (Populations populations : lattice.scheme().storage().populations()) {
            for (int i = 0; i < populations.set().size(); i++) {
                eachRow(
                        lattice.arrays(populations).arrived(i),
                        populations.set().velocity(i),
                        transfer);
            }
        }
    }

    private void eachRow(long array, Offset beyond, Transfer transfer) throws IOException {
        Grid grid = lattice.grid();
        int size = lattice.precision().bytes();
        long bytes = (long) (grid.nx() + Math.abs(beyond.x())) * size;
        for (int z = Math.min(0, beyond.z()); z < grid.nz() + Math.max(0, beyond.z()); z++) {
            for (int y = Math.min(0, beyond.y()); y < grid.ny() + Math.max(0, beyond.y()); y++) {
                long row = array + lattice.layout().index(Math.min(0, beyond.x()), y, z) * size;
                for (long done = 0; done < bytes; done += BUFFER_BYTES) {
                    transfer.run(Memory.segment(row + done, Math.min(BUFFER_BYTES, bytes - done)));
                }
            }
        }
    }

    /** The buffer, written out first unless it has room for so many bytes. */
    private ByteBuffer room(WritableByteChannel out, int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            buffer.flip();
            while (buffer.hasRemaining()) {
                out.write(buffer);
            }
            buffer.clear();
        }
        return buffer;
    }

    /** The buffer, holding just the next so many bytes. */
    private ByteBuffer next(ReadableByteChannel in, int bytes) throws IOException {
        buffer.clear().limit(bytes);
        while (buffer.hasRemaining()) {
            if (in.read(buffer) < 0) {
                throw new EOFException("the saved state is cut short");
            }
        }
        return buffer.flip();
    }
}
