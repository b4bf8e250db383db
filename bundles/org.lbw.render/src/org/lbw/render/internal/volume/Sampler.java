package org.lbw.render.internal.volume;

import java.util.List;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.surface.Mesh;

/** Interpolates a field between its open samples, at points given in cells. For one thread. */
final class Sampler {
    private final Field field;
    private final Block block;
    private final int[] indices = new int[8];
    private final double[] weights = new double[8];

    Sampler(Field field, List<Axis> domain) {
        this.field = field;
        block = Block.of(field, domain);
    }

    Block block() {
        return block;
    }

    /** Writes the components at a point, and returns the share of their weight that is open. At 0 they are 0. */
    double read(double x, double y, double z, double[] into) {
        block.surround(x, y, z, indices, weights);
        double open = 0;
        for (int corner = 0; corner < 8; corner++) {
            weights[corner] = field.isSolid(indices[corner]) ? 0 : weights[corner];
            open += weights[corner];
        }
        for (int c = 0; c < into.length; c++) {
            double[] values = field.components()[c];
            double sum = 0;
            for (int corner = 0; corner < 8; corner++) {
                sum += weights[corner] > 0 ? weights[corner] * values[indices[corner]] : 0;
            }
            into[c] = open > 0 ? sum / open : 0;
        }
        return open;
    }

    /**
     * The field at the vertices of a mesh, as a field on a line. Vertices with no open sample nearby are solid in it.
     *
     * @param lift how many samples from the surface the field is read, along the normals
     */
    Field on(Mesh mesh, double lift) {
        int count = Math.max(mesh.vertices(), 1);
        double[][] components = new double[field.components().length][count];
        short[] regions = new short[count];
        regions[0] = 1;
        double[] value = new double[components.length];
        double[] at = new double[3];
        for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
            for (int c = 0; c < 3; c++) {
                at[c] = mesh.points()[3 * vertex + c] + lift * block.step() * mesh.normals()[3 * vertex + c];
            }
            boolean isFound = read(at[0], at[1], at[2], value) > 1e-6 || readAround(at, value);
            regions[vertex] = (short) (isFound ? 0 : 1);
            for (int c = 0; c < value.length; c++) {
                components[c][vertex] = value[c];
            }
        }
        return new Field(
                field.name(), field.unit(), field.kind(), List.of(new Axis(0, "", 0, 1, count)), components, regions);
    }

    /** The cells of a thin wall reach beyond its true surface. */
    private boolean readAround(double[] at, double[] into) {
        double[] value = new double[into.length];
        double total = 0;
        for (int side = 0; side < 6; side++) {
            double[] aside = at.clone();
            aside[side / 2] += (side % 2 * 2 - 1) * block.step();
            double open = read(aside[0], aside[1], aside[2], value);
            total += open;
            for (int c = 0; c < into.length && open > 0; c++) {
                into[c] += (value[c] - into[c]) * open / total;
            }
        }
        return total > 0;
    }
}
