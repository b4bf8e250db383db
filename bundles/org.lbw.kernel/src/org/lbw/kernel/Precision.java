package org.lbw.kernel;

/** The floating-point format in which a lattice is stored and stepped. */
public enum Precision {
    FLOAT(Float.BYTES),
    DOUBLE(Double.BYTES);

    private final int bytes;

    Precision(int bytes) {
        this.bytes = bytes;
    }

    /** The size of one value. */
    public int bytes() {
        return bytes;
    }
}
