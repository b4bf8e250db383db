package org.lbw.engine.internal.remote;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeException;
import org.lbw.engine.internal.scheme.SchemeData;
import org.lbw.engine.internal.scheme.Symbols;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Interpolant;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;
import org.lbw.kernel.Symbol;

/** Expressions as bytes, for a process that has built the same scheme. */
final class ExprCodec {
    private enum Tag {
        CONSTANT,
        OPERATION,
        FIELD,
        POPULATION,
        REGION,
        GLOBAL,
        COORDINATE,
        STEP,
        NOISE,
        FRACTION,
        NORMAL,
        IMAGE,
        ARRIVED,
        LOOKUP
    }

    private final SchemeData scheme;

    ExprCodec(SchemeData scheme) {
        this.scheme = scheme;
    }

    void write(List<Expr> values, DataOutput out) throws IOException {
        List<Expr> roots = scheme.definitions().resolve(values);
        List<Expr> nodes = Graphs.inOrder(roots);
        Map<Expr, Integer> numbers = new HashMap<>();
        out.writeInt(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            switch (nodes.get(i)) {
                case Expr.Constant(double value) -> tag(Tag.CONSTANT, out).writeDouble(value);
                case Expr.Input(Symbol symbol) -> write(symbol, out);
                case Operation operation -> {
                    if (operation.op() == Op.LOOKUP) {
                        operation.table().orElseThrow().write(tag(Tag.LOOKUP, out));
                    } else {
                        tag(Tag.OPERATION, out).writeByte(operation.op().ordinal());
                    }
                    write(operation.operands(), numbers, out);
                }
            }
            numbers.put(nodes.get(i), i);
        }
        write(roots, numbers, out);
    }

    List<Expr> read(DataInput in) throws IOException {
        List<Expr> nodes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            nodes.add(
                    switch (Tag.values()[in.readByte()]) {
                        case CONSTANT -> Expr.of(in.readDouble());
                        case OPERATION -> new Operation(Op.values()[in.readByte()], read(nodes, in));
                        case LOOKUP -> new Operation(Interpolant.read(in), read(nodes, in));
                        case FIELD -> Expr.of(new Symbols.FieldRead(new Field(in.readUTF()), offset(in)));
                        case POPULATION ->
                            Expr.of(new Symbols.PopulationRead(populations(in), in.readInt(), offset(in)));
                        case REGION -> Expr.of(new Symbols.RegionRead(offset(in)));
                        case GLOBAL -> Expr.of(new Global(in.readUTF()));
                        case COORDINATE -> Expr.of(new Symbols.Coordinate(in.readInt()));
                        case STEP -> Symbols.STEP;
                        case NOISE -> Expr.of(new Symbols.Noise(in.readUTF(), in.readInt(), in.readBoolean()));
                        case FRACTION -> Expr.of(new Symbols.WallFraction());
                        case NORMAL -> Expr.of(new Symbols.WallNormal(in.readInt()));
                        case IMAGE -> Expr.of(new Symbols.WallImage(in.readInt()));
                        case ARRIVED -> Expr.of(new Symbols.Arrived());
                    });
        }
        return read(nodes, in);
    }

    private void write(Symbol symbol, DataOutput out) throws IOException {
        switch (symbol) {
            case Symbols.FieldRead read ->
                tag(Tag.FIELD, out).writeUTF(read.field().name());
            case Symbols.PopulationRead read -> {
                write(read.populations(), tag(Tag.POPULATION, out));
                out.writeInt(read.direction());
            }
            case Symbols.RegionRead _ -> tag(Tag.REGION, out);
            case Global global -> tag(Tag.GLOBAL, out).writeUTF(global.name());
            case Symbols.Coordinate(int axis) -> tag(Tag.COORDINATE, out).writeInt(axis);
            case Symbols.StepCount _ -> tag(Tag.STEP, out);
            case Symbols.Noise noise -> {
                tag(Tag.NOISE, out).writeUTF(noise.stream());
                out.writeInt(noise.lag());
                out.writeBoolean(noise.frozen());
            }
            case Symbols.WallFraction _ -> tag(Tag.FRACTION, out);
            case Symbols.WallNormal(int axis) -> tag(Tag.NORMAL, out).writeInt(axis);
            case Symbols.WallImage(int axis) -> tag(Tag.IMAGE, out).writeInt(axis);
            case Symbols.Arrived _ -> tag(Tag.ARRIVED, out);
            default -> throw new SchemeException("a cell has no value for " + symbol);
        }
        for (int axis = 0; axis < 3 && symbol instanceof Symbols.Located located; axis++) {
            out.writeInt(located.offset().get(axis));
        }
    }

    void write(Populations populations, DataOutput out) throws IOException {
        out.writeInt(scheme.storage().populations().indexOf(populations));
    }

    Populations populations(DataInput in) throws IOException {
        return scheme.storage().populations().get(in.readInt());
    }

    private static void write(List<Expr> nodes, Map<Expr, Integer> numbers, DataOutput out) throws IOException {
        out.writeInt(nodes.size());
        for (Expr node : nodes) {
            out.writeInt(Objects.requireNonNull(numbers.get(node)));
        }
    }

    private static List<Expr> read(List<Expr> nodes, DataInput in) throws IOException {
        List<Expr> chosen = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            chosen.add(nodes.get(in.readInt()));
        }
        return chosen;
    }

    private static Offset offset(DataInput in) throws IOException {
        return new Offset(in.readInt(), in.readInt(), in.readInt());
    }

    private static DataOutput tag(Tag tag, DataOutput out) throws IOException {
        out.writeByte(tag.ordinal());
        return out;
    }
}
