package org.lbw.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;

/** The interpreter, the scalar kernel and the vector kernels give the same bits, and touch the same memory. */
class AgreementTest {
    private static final int LENGTH = 160;
    private static final long[] COUNTERS = {0, 12345, (1L << 31) - 9, (1L << 32) - 21, (7L << 32) - 3, -5};

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void onRandomGraphs(@ForAll long seed, @ForAll Precision precision, @ForAll @IntRange(max = 80) int size) {
        assertAgreement(RandomGraph.spec(seed, precision, size, false), Loops.BUDGET, seed);
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void withGatheredAccesses(@ForAll long seed, @ForAll Precision precision, @ForAll boolean cut) {
        assertAgreement(RandomGraph.spec(seed, precision, 50, true), cut ? 60 : Loops.BUDGET, seed);
    }

    @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
    void onGraphsCutIntoSmallParts(
            @ForAll long seed, @ForAll Precision precision, @ForAll @IntRange(min = 20, max = 120) int budget) {
        assertAgreement(RandomGraph.spec(seed, precision, 50, false), budget, seed);
    }

    @Property
    void onGraphsBeyondTheLargestMethod(@ForAll Precision precision) {
        KernelSpec spec = RandomGraph.spec(5, precision, 2000, false);
        Program program = Scheduler.schedule(Lowering.lower(spec));
        assertThat(program.operations()).isGreaterThan(2000);
        assertThat(Loops.compile(program, 1, 3000).parts()).isGreaterThan(2);
        assertAgreement(spec, Loops.BUDGET, 5);
    }

    @Example
    void cuttingKeepsAllLoadsBeforeTheStores() {
        int rows = 150;
        List<Source> sources = new ArrayList<>();
        List<Store> rotation = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            sources.add(new Source.Stream(row));
            rotation.add(new Store(new Source.Stream((row + 1) % rows), RandomGraph.variable(row)));
        }
        Bench before = new Bench(Precision.DOUBLE, rows, 71).filled(1);
        for (Kernel kernel : kernels(Lowering.lower(RandomGraph.spec(Precision.DOUBLE, sources, rotation)), 100)) {
            Bench after = new Bench(Precision.DOUBLE, rows, 71).filled(1).run(kernel, 0, 71, 0, 0);
            for (int row = 0; row < rows; row++) {
                assertThat(after.row((row + 1) % rows)).isEqualTo(before.row(row));
            }
        }
    }

    @Property
    void everyCountUpdatesItsElementsOnceAndNoOthers(@ForAll Precision precision) {
        Expr sum = RandomGraph.variable(0).plus(RandomGraph.variable(1));
        Source.Stream row = new Source.Stream(0);
        KernelSpec spec =
                RandomGraph.spec(precision, List.of(row, new Source.Position()), List.of(new Store(row, sum)));
        for (Kernel kernel : kernels(Lowering.lower(spec), Loops.BUDGET)) {
            for (int count = 0; count < 50; count++) {
                double[] expected = new double[70];
                for (int k = 0; k < count; k++) {
                    expected[3 + k] = 100 + k;
                }
                assertThat(new Bench(precision, 1, 70)
                                .run(kernel, 3, count, 100, 0)
                                .row(0))
                        .isEqualTo(expected);
            }
        }
    }

    private static void assertAgreement(KernelSpec spec, int budget, long seed) {
        Program program = Lowering.lower(spec);
        List<Kernel> kernels = kernels(program, budget);
        Random random = new Random(seed);
        for (int count : new int[] {random.nextInt(20), random.nextInt(LENGTH - 9)}) {
            int offset = random.nextInt(9);
            int first = random.nextInt(4) == 0 ? (1 << 24) + 1 : random.nextInt(-50, 50);
            long counter = COUNTERS[random.nextInt(COUNTERS.length)];
            List<long[]> results = kernels.stream()
                    .map(kernel -> new Bench(spec.precision(), RandomGraph.ROWS, LENGTH)
                            .filled(seed)
                            .run(kernel, offset, count, first, counter)
                            .bits())
                    .toList();
            results.forEach(result -> assertThat(result).isEqualTo(results.getFirst()));
        }
    }

    private static List<Kernel> kernels(Program program, int budget) {
        Program scheduled = Scheduler.schedule(program);
        Kernel scalar = Loops.compile(scheduled, 1, budget);
        List<Kernel> kernels = new ArrayList<>(List.of(new Interpreter(program), scalar));
        for (int bytes = 16; bytes <= 64 && !program.isGathered(); bytes *= 2) {
            kernels.add(new VectorKernel(scheduled, bytes / program.precision().bytes(), budget, scalar));
        }
        return kernels;
    }
}
