package org.lbw.engine.internal.exec;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.lbw.engine.Link;
import org.lbw.engine.LinkQuantity;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.lattice.Memory;
import org.lbw.engine.internal.lattice.PopulationArrays;
import org.lbw.engine.internal.ranks.Rows;
import org.lbw.engine.internal.scheme.Symbols;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.internal.Kernel;

/**
 * Completes the streaming of a set of populations: gives a value to each that comes from a solid or a face. Rules read
 * only what open cells have sent out, which no rule overwrites, so the links can be done in any order.
 */
final class LinkPass implements Pass, AutoCloseable {
    private record Compiled(LinkGroup group, LinkProgram program, LongSupplier[] addresses) {}

    private record Key(Link link, Object ruleOrQuantity) {}

    private static final int MAX_CACHED_PROGRAMS = 4096;

    /** Measured terms are computed for this many links at a time. */
    private static final int BATCH = 1024;

    private final Lattice lattice;
    private final Populations populations;
    private final LinkFinder finder;
    private final IntFunction<Long> scratchOfSize;
    private final Map<Key, LinkProgram> programs = new HashMap<>();
    private final Map<Object, Access> accesses = new HashMap<>();
    private List<Compiled> groups = List.of();
    /** For each computed row, side by side, the number of each group's links before it. */
    private int[] rowStarts = {};

    /** The last two bindings. Most passes alternate between two, which the other threads then have in their caches. */
    private final Deque<Binding> recent = new ArrayDeque<>();

    private Memory memory = new Memory();

    /** @param scratchOfSize gives the address of scratch memory for so many values */
    LinkPass(Lattice lattice, Populations populations, IntFunction<Long> scratchOfSize) {
        this.scratchOfSize = scratchOfSize;
        this.lattice = lattice;
        this.populations = populations;
        finder = new LinkFinder(lattice, populations);
    }

    @Override
    public void regionsChanged() {
        groups = List.of();
        recent.clear();
        memory.close();
        memory = new Memory();
        groups = finder.find(memory).stream().map(this::compile).toList();
        rowStarts = new int[Math.multiplyExact(lattice.computed().count() + 1, groups.size())];
        for (int i = 0; i < groups.size(); i++) {
            int[] before = groups.get(i).group().linksBeforeRows();
            for (int row = 0; row < before.length; row++) {
                rowStarts[row * groups.size() + i] = before[row];
            }
        }

        // A solid that the bulk computes sends its values one link far, and they must be there to be overwritten.
        int reach = populations.set().reach();
        accesses.clear();
        accesses.put(populations, new Access(true, lattice.regions().hasSolids() ? reach : 0, reach));
        for (Compiled compiled : groups) {
            List<Expr> values = compiled.program().values();
            Access.reads(values).forEach((store, access) -> accesses.merge(store, access, Access::and));
            for (Symbol symbol : Graphs.symbols(values)) {
                if (symbol instanceof Symbols.PopulationRead read
                        && read.populations().equals(populations)) {
                    Offset owner = read.offset().plus(populations.set().velocity(read.direction()));
                    accesses.merge(populations, new Access(true, 0, Access.radius(owner)), Access::and);
                }
            }
        }
        agreeOnAccesses();
    }

    /** Ranks have different links, but must end their sweeps at the same passes. */
    private void agreeOnAccesses() {
        List<Object> stores = lattice.stores();
        long[] reaches = new long[2 * stores.size()];
        for (int i = 0; i < stores.size(); i++) {
            Access access = accesses.getOrDefault(stores.get(i), new Access(false, -1, -1));
            reaches[2 * i] = access.lead();
            reaches[2 * i + 1] = access.trail();
        }
        lattice.ranks().max(reaches);
        for (int i = 0; i < stores.size(); i++) {
            if (reaches[2 * i] >= 0) {
                accesses.put(stores.get(i), new Access(stores.get(i).equals(populations), (int) reaches[2 * i], (int)
                        reaches[2 * i + 1]));
            }
        }
    }

    private Compiled compile(LinkGroup group) {
        LinkProgram program = programs.computeIfAbsent(
                new Key(group.link(), group.rule()), _ -> LinkProgram.of(lattice, group.link(), group.rule()));
        return new Compiled(group, program, program.addresses(group, _ -> () -> 0));
    }

    /** Called when the sliding planes have moved on by a whole cell. */
    void slid() {
        groups.forEach(compiled -> compiled.group().slid());
    }

    /** Gives the walls the populations that face them, in place of those of a collision that has not yet been done. */
    void seedOutgoing() {
        lattice.borders().update(List.of(populations), 2 * lattice.partition().halo());
        lattice.borders().written(populations);
        PopulationArrays arrays = lattice.arrays(populations);
        Precision precision = lattice.precision();
        for (Compiled compiled : groups) {
            LinkGroup group = compiled.group();
            int out = populations.set().opposite(group.link().direction());
            for (int k = 0; k < group.size(); k++) {
                long index = group.index(k);
                Memory.set(precision, arrays.collided(out), index, Memory.get(precision, arrays.arrived(out), index));
            }
        }
    }

    @Override
    public Map<Object, Access> accesses() {
        return accesses;
    }

    @Override
    public Bound bind() {
        Kernel[] kernels = new Kernel[groups.size()];
        long[][] pointers = new long[kernels.length][];
        double[][] uniforms = new double[kernels.length][];
        for (int i = 0; i < kernels.length; i++) {
            kernels[i] = groups.get(i).program().kernel();
            pointers[i] = LinkProgram.pointers(groups.get(i).addresses());
            uniforms[i] = groups.get(i).program().uniforms();
        }
        Binding binding = recent.size() == 2 ? recent.removeFirst() : null;
        if (binding == null
                || !Arrays.deepEquals(pointers, binding.pointers())
                || !Arrays.deepEquals(uniforms, binding.uniforms())) {
            binding = new Binding(lattice.computed(), rowStarts, kernels, pointers, uniforms);
        }
        recent.addLast(binding);
        return binding;
    }

    /** The kernel and arguments of each group. */
    private record Binding(Rows rows, int[] starts, Kernel[] kernels, long[][] pointers, double[][] uniforms)
            implements Bound {
        @Override
        public void run(int worker, int fromY, int toY, int z) {
            int first = rows.number(fromY, z) * kernels.length;
            int end = first + (toY - fromY) * kernels.length;
            for (int i = 0; i < kernels.length; i++) {
                int from = starts[first + i];
                if (starts[end + i] > from) {
                    kernels[i].run(pointers[i], uniforms[i], from, starts[end + i] - from, 0, 0);
                }
            }
        }
    }

    double[] sum(Set<Integer> regions, LinkQuantity quantity) {
        if (programs.size() > MAX_CACHED_PROGRAMS) {
            programs.clear();
        }
        boolean[] wanted = new boolean[Short.MAX_VALUE + 1];
        regions.forEach(region -> wanted[region] = true);
        List<Expr> terms = IntStream.range(1, populations.set().size())
                .mapToObj(direction ->
                        measuring(new Link(populations, direction), quantity).values())
                .flatMap(List::stream)
                .toList();
        Measurer.updateBorders(lattice, terms, List.of(populations));
        ExactSum[] sums = ExactSum.array(terms.size() / (populations.set().size() - 1));
        long address = scratchOfSize.apply(sums.length * BATCH);
        for (Compiled compiled : groups) {
            LinkGroup group = compiled.group();
            for (int from = 0; from < group.size(); from++) {
                if (wanted[group.region(from)]) {
                    int to = Math.min(from + BATCH, group.size());
                    computeTerms(group, quantity, address, from, to);
                    addTerms(sums, address, k -> wanted[group.region(k)] && group.isOwn(k), from, to);
                    from = to - 1;
                }
            }
        }
        return ExactSum.drain(lattice.ranks(), sums);
    }

    private LinkProgram measuring(Link link, LinkQuantity quantity) {
        return programs.computeIfAbsent(new Key(link, quantity), _ -> LinkProgram.of(lattice, link, quantity));
    }

    private void computeTerms(LinkGroup group, LinkQuantity quantity, long scratch, int from, int to) {
        LinkProgram program = measuring(group.link(), quantity);
        long size = lattice.precision().bytes();
        LongSupplier[] addresses = program.addresses(group, row -> () -> scratch + (row * BATCH - from) * size);
        program.kernel().run(LinkProgram.pointers(addresses), program.uniforms(), from, to - from, 0, 0);
    }

    private void addTerms(ExactSum[] sums, long scratch, IntPredicate wanted, int from, int to) {
        for (int k = from; k < to; k++) {
            if (wanted.test(k)) {
                for (int term = 0; term < sums.length; term++) {
                    sums[term].add(Memory.get(lattice.precision(), scratch, term * BATCH + k - from));
                }
            }
        }
    }

    @Override
    public void close() {
        memory.close();
    }
}
