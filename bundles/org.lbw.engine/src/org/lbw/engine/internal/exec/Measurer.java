package org.lbw.engine.internal.exec;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.engine.CellBox;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.lattice.Memory;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.internal.KernelKind;

/** Evaluates expressions over rows of cells into scratch memory, and samples or combines them from there. */
final class Measurer {
    private static final int MAX_CACHED_PROGRAMS = 256;
    private static final int CELLS_PER_THREAD = 4_000;

    private final Lattice lattice;
    private final Team team;
    private final Map<List<Expr>, RowProgram> programs = new LinkedHashMap<>(16, 0.75f, true);
    private long scratch;
    private long scratchValues;

    private interface RowReader {
        /**
         * @param sampledRow the row's number among those visited
         * @param values gives the address of each expression's values, which are indexed by x
         */
        void read(int sampledRow, short[] regions, IntFunction<Long> values);
    }

    Measurer(Lattice lattice, Team team) {
        this.lattice = lattice;
        this.team = team;
    }

    double[][] sample(List<Expr> values, CellBox box, int stride) {
        int width = Math.ceilDiv(box.size(0), stride);
        double[][] samples = new double[values.size()][Math.multiplyExact(width, rows(box, stride))];
        eachRow(values, box, stride, (row, regions, addresses) -> {
            for (int i = 0; i < samples.length; i++) {
                long address = addresses.apply(i);
                for (int k = 0, x = box.from().x(); k < width; k++, x += stride) {
                    samples[i][row * width + k] =
                            regions[x] == Regions.OPEN ? Memory.get(lattice.precision(), address, x) : Double.NaN;
                }
            }
        });
        return samples;
    }

    double[] reduce(Reduction reduction, List<Expr> values, CellBox box) {
        double[][] rows = new double[values.size()][rows(box, 1)];
        eachRow(values, box, 1, (row, regions, addresses) -> {
            for (int i = 0; i < rows.length; i++) {
                rows[i][row] = reduction.ofRow(
                        lattice.precision(),
                        addresses.apply(i),
                        regions,
                        box.from().x(),
                        box.to().x());
            }
        });
        return Arrays.stream(rows).mapToDouble(reduction::ofRows).toArray();
    }

    Optional<Cell> firstWhere(Expr condition) {
        Grid grid = lattice.grid();
        int[] firsts = new int[lattice.layout().rows()];
        eachRow(List.of(condition), grid.box(), 1, (row, regions, addresses) -> {
            long address = addresses.apply(0);
            int x = 0;
            while (x < regions.length
                    && (Memory.get(lattice.precision(), address, x) == 0 || regions[x] != Regions.OPEN)) {
                x++;
            }
            firsts[row] = x;
        });
        return IntStream.range(0, firsts.length)
                .filter(row -> firsts[row] < grid.nx())
                .mapToObj(row -> new Cell(firsts[row], row % grid.ny(), row / grid.ny()))
                .findFirst();
    }

    /** The address of scratch memory for so many values. It is good until the next measurement. */
    long scratch(long values) {
        if (values > scratchValues) {
            scratchValues = Math.max(values, 2 * scratchValues);
            scratch = lattice.memory()
                    .allocate(scratchValues * lattice.precision().bytes());
        }
        return scratch;
    }

    private int rows(CellBox box, int stride) {
        Grid grid = lattice.grid();
        if (stride < 1
                || box.cells() < 1
                || !grid.contains(box.from())
                || !grid.contains(box.to().plus(new Offset(-1, -1, -1)))) {
            throw new IllegalArgumentException(box + " with stride " + stride + " does not fit " + grid);
        }
        return Math.ceilDiv(box.size(1), stride) * Math.ceilDiv(box.size(2), stride);
    }

    private void eachRow(List<Expr> values, CellBox box, int stride, RowReader reader) {
        if (values.isEmpty()) {
            return;
        }
        RowProgram.Call bound = program(values).bind();
        Grid grid = lattice.grid();
        int rows = rows(box, stride);
        int rowsPerLayer = Math.ceilDiv(box.size(1), stride);
        int workers = (long) rows * box.size(0) < (long) CELLS_PER_THREAD * team.size() ? 1 : team.size();
        long rowBytes = (long) grid.nx() * lattice.precision().bytes();
        long memory = scratch((long) grid.nx() * values.size() * workers);
        IntConsumer share = worker -> {
            RowProgram.Call call = bound.copy();
            long own = memory + worker * values.size() * rowBytes;
            for (int row = (int) ((long) rows * worker / workers); row < (long) rows * (worker + 1) / workers; row++) {
                int y = box.from().y() + row % rowsPerLayer * stride;
                int z = box.from().z() + row / rowsPerLayer * stride;
                call.aimScratch(own, y, z);
                call.run(box.from().x(), box.to().x(), y, z);
                reader.read(row, lattice.regions().row(y + z * grid.ny()), i -> own + i * rowBytes);
            }
        };
        if (workers == 1) {
            share.accept(0);
        } else {
            team.run(share);
        }
    }

    private RowProgram program(List<Expr> values) {
        if (programs.size() > MAX_CACHED_PROGRAMS) {
            programs.remove(programs.keySet().iterator().next());
        }
        return programs.computeIfAbsent(List.copyOf(values), _ -> {
            List<Symbol> outputs = IntStream.range(0, values.size())
                    .<Symbol>mapToObj(RowProgram.Scratch::new)
                    .toList();
            List<Expr> resolved = lattice.scheme().definitions().resolve(values);
            return new RowProgram(lattice, RowProgram.centred(resolved), outputs, KernelKind.ADAPTIVE_WHEN_BUSY);
        });
    }
}
