package org.lbw.engine.internal.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lbw.engine.Populations;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.scheme.Work;
import org.lbw.kernel.internal.CompiledKernel;

/** One of a scheme's programs, compiled for a lattice. */
final class Program {
    private final Lattice lattice;
    private final Sweeps sweeps;
    private final Function<Populations, LinkPass> links;
    private final Function<Work.CellWork, StagePass> compiler;
    private final List<StagePass> stages = new ArrayList<>();
    private final Runnable body;

    Program(
            Lattice lattice,
            List<Work> work,
            Sweeps sweeps,
            Function<Work.CellWork, StagePass> compiler,
            Function<Populations, LinkPass> links) {
        this.lattice = lattice;
        this.sweeps = sweeps;
        this.compiler = compiler;
        this.links = links;
        body = compile(work);
        regionsChanged();
    }

    /** Hands the program's passes to the sweeps. The caller flushes them. */
    void run() {
        body.run();
    }

    void regionsChanged() {
        stages.forEach(Pass::regionsChanged);
    }

    Stream<CompiledKernel> kernels() {
        return stages.stream().flatMap(StagePass::kernels);
    }

    private Runnable compile(List<Work> work) {
        List<Runnable> items = work.stream().map(this::compile).toList();
        return () -> items.forEach(Runnable::run);
    }

    private Runnable compile(Work work) {
        return switch (work) {
            case Work.CellWork stage -> {
                stages.add(compiler.apply(stage));
                List<Pass> passes = new ArrayList<>(List.of(stages.getLast()));
                stage.streamed().keySet().forEach(streamed -> passes.add(links.apply(streamed)));
                yield () -> passes.forEach(sweeps::add);
            }
            case Work.Update update -> {
                Uniforms value = new Uniforms(lattice, List.of(update.value()));
                int slot = lattice.slot(update.global());
                yield () -> lattice.globals()[slot] = value.value();
            }
            case Work.LinkSum sum ->
                () -> {
                    sweeps.flush();
                    double[] totals = links.apply(sum.populations()).sum(sum.regions(), sum.quantity());
                    for (int i = 0; i < totals.length; i++) {
                        lattice.globals()[lattice.slot(sum.totals().get(i))] = totals[i];
                    }
                };
            case Work.Loop loop -> {
                Uniforms condition = new Uniforms(lattice, List.of(loop.condition()));
                Runnable round = compile(loop.body());
                yield () -> {
                    for (int done = 0; done < loop.limit() && condition.value() != 0; done++) {
                        round.run();
                    }
                };
            }
        };
    }
}
