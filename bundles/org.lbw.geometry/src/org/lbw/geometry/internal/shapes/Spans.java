package org.lbw.geometry.internal.shapes;

import java.util.Arrays;

/** Disjoint intervals of a line's parameter, in rising order. One of no length is a sheet with no thickness. */
public final class Spans {
    public static final Spans NONE = new Spans(new double[0]);
    public static final Spans ALL = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** A remnant shorter than this, in links, is rounding between faces meant to be flush, and not a thin wall. */
    public static final double SLIVER = 1e-4;

    private final double[] ends;

    private Spans(double[] ends) {
        this.ends = ends;
    }

    /** One interval, or none if it ends before it starts. */
    public static Spans of(double start, double end) {
        return start <= end ? new Spans(new double[] {start, end}) : NONE;
    }

    public int count() {
        return ends.length / 2;
    }

    public boolean isEmpty() {
        return ends.length == 0;
    }

    public double start(int index) {
        return ends[2 * index];
    }

    public double end(int index) {
        return ends[2 * index + 1];
    }

    /** The parts between two values of the parameter. */
    public Spans between(double from, double to) {
        Builder result = new Builder();
        for (int i = 0; i < count(); i++) {
            result.add(Math.max(from, start(i)), Math.min(to, end(i)));
        }
        return result.build();
    }

    public Spans union(Spans other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        Builder result = new Builder();
        int i = 0;
        int j = 0;
        while (i < count() || j < other.count()) {
            if (j == other.count() || i < count() && start(i) < other.start(j)) {
                result.add(start(i), end(i));
                i++;
            } else {
                result.add(other.start(j), other.end(j));
                j++;
            }
        }
        return result.build();
    }

    public Spans intersection(Spans other) {
        Builder result = new Builder();
        int i = 0;
        int j = 0;
        while (i < count() && j < other.count()) {
            double start = Math.max(start(i), other.start(j));
            double end = Math.min(end(i), other.end(j));
            double shorter = Math.min(end(i) - start(i), other.end(j) - other.start(j));
            if (end - start >= Math.min(SLIVER, shorter)) {
                result.add(start, end);
            }
            if (end(i) < other.end(j)) {
                i++;
            } else {
                j++;
            }
        }
        return result.build();
    }

    public Spans complement() {
        Builder result = new Builder();
        for (int i = 0; i <= count(); i++) {
            double start = i == 0 ? Double.NEGATIVE_INFINITY : end(i - 1);
            double end = i == count() ? Double.POSITIVE_INFINITY : start(i);
            if (end - start > SLIVER) {
                result.add(start, end);
            }
        }
        return result.build();
    }

    /** Collects intervals given in the order of their starts, and joins those that touch. */
    public static final class Builder {
        private double[] ends = new double[4];
        private int size;

        /** Adds an interval, unless it ends before it starts. */
        public void add(double start, double end) {
            if (start > end) {
                return;
            }
            if (size > 0 && start <= ends[size - 1]) {
                ends[size - 1] = Math.max(ends[size - 1], end);
                return;
            }
            if (size == ends.length) {
                ends = Arrays.copyOf(ends, 2 * size);
            }
            ends[size++] = start;
            ends[size++] = end;
        }

        public Spans build() {
            return size == 0 ? NONE : new Spans(Arrays.copyOf(ends, size));
        }
    }
}
