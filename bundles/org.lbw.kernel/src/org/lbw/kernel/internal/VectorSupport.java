package org.lbw.kernel.internal;

import java.util.List;
import java.util.Set;

/** What the JVM offers of the Vector API. The module is optional, so only generated code names its classes. */
final class VectorSupport {
    private static final Set<Integer> SPECIES_BITS = Set.of(128, 256, 512);

    private VectorSupport() {}

    /** Asks for a class, not the boot layer: the product's launcher loads the module after the JVM has started. */
    static boolean isPresent() {
        try {
            Class.forName("jdk.incubator.vector.VectorShape", false, VectorSupport.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** The width of the widest vectors, or 0 if this bundle cannot use any. */
    static int preferredBits() {
        try {
            Class<?> shape = Class.forName("jdk.incubator.vector.VectorShape");
            Object preferred = shape.getMethod("preferredShape").invoke(null);
            int bits = (Integer) shape.getMethod("vectorBitSize").invoke(preferred);
            if (!SPECIES_BITS.contains(bits)) {
                return 0;
            }
            loadClasses(bits);
            return bits;
        } catch (ReflectiveOperationException e) {
            return 0;
        }
    }

    /** The JVM throws compiled vector code away when it meets a new kind of vector, so it meets them all first. */
    private static void loadClasses(int bits) throws ClassNotFoundException {
        for (String element : List.of("Byte", "Int", "Long", "Float", "Double")) {
            String vector = "jdk.incubator.vector." + element + bits + "Vector";
            Class.forName(vector);
            Class.forName(vector + "$" + element + bits + "Mask");
        }
    }
}
