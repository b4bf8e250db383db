package org.lbw.runs.internal.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lbw.engine.CellBox;
import org.lbw.engine.Measurements;
import org.lbw.kernel.Expr;
import org.lbw.runs.Scales;
import org.lbw.runs.export.Frame;
import org.lbw.runs.export.FrameField;
import org.lbw.runs.export.FrameInfo;
import org.lbw.runs.internal.plan.FieldInfo;
import org.lbw.runs.internal.plan.Plan;
import org.lbw.runs.internal.run.Run;

/** The state that a run is in, as a frame. It samples when it is read, so read it on the run's thread. */
public final class LiveFrame implements Frame {
    private static final List<Expr> NAN_IN_SOLIDS = List.of(Expr.ZERO);

    private final Measurements measurements;
    private final Map<FrameField, List<Expr>> fields = new LinkedHashMap<>();
    private final FrameInfo info;

    public LiveFrame(Run run, List<FieldInfo> wanted) {
        Plan plan = run.plan();
        Scales scales = plan.scales();
        measurements = run.measurements();
        wanted.forEach(this::add);
        List<Double> firstCentre = IntStream.range(0, 3)
                .mapToObj(axis -> axis < plan.grid().dimensions() ? scales.toCase(axis, 0.5) : 0.0)
                .toList();
        info = new FrameInfo(
                StoredCase.title(plan),
                new FrameInfo.Space(plan.grid(), firstCentre, scales.dx(), plan.lengthUnit()),
                new FrameInfo.Moment(run.step(), run.time(), plan.timeUnit()),
                plan.precision(),
                List.copyOf(fields.keySet()),
                plan.shown());
    }

    /** No format of ours has complex numbers, so their two parts become fields. */
    private void add(FieldInfo field) {
        if (field.kind() == FieldInfo.Kind.COMPLEX) {
            for (int part = 0; part < 2; part++) {
                fields.put(
                        new FrameField(field.componentNames().get(part), field.unit(), false),
                        List.of(field.components().get(part)));
            }
        } else {
            fields.put(
                    new FrameField(field.name(), field.unit(), field.kind() == FieldInfo.Kind.VECTOR),
                    field.components());
        }
    }

    @Override
    public FrameInfo info() {
        return info;
    }

    @Override
    public double[][] values(FrameField field, CellBox box) {
        double[][] values = measurements.sample(Objects.requireNonNull(fields.get(field), field.name()), box);
        boolean[] solid = solid(box);
        for (double[] component : values) {
            for (int cell = 0; cell < solid.length; cell++) {
                if (solid[cell]) {
                    component[cell] = 0;
                }
            }
        }
        return values;
    }

    @Override
    public boolean[] solid(CellBox box) {
        double[] marks = measurements.sample(NAN_IN_SOLIDS, box)[0];
        boolean[] solid = new boolean[marks.length];
        for (int cell = 0; cell < solid.length; cell++) {
            solid[cell] = Double.isNaN(marks[cell]);
        }
        return solid;
    }
}
