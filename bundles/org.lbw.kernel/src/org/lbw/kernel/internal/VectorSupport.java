package org.lbw.kernel.internal;

import java.util.List;
import java.util.Set;

/** What the JVM offers of the Vector API. The module is optional, so only generated code names its classes. */
public final class VectorSupport {
    private static final Set<Integer> SPECIES_BITS = Set.of(128, 256, 512);

    private VectorSupport() {}

    /** Asks for a class, not the boot layer: the product's launcher loads the module after the JVM has started. */
    public static boolean isPresent() {
        try {
            Class.forName("jdk.incubator.vector.VectorShape", false, VectorSupport.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** Whether the JVM says that it runs without its optimising compiler, which vector code needs. */
    public static boolean lacksCompiler() {
        return System.getProperty("java.vm.info", "").matches(".*(interpreted mode|emulated-client).*");
    }

    /** The width of the widest vectors, or 0 if this bundle cannot use any. */
    public static int preferredBits() {
        try {
            Class<?> shape = Class.forName("jdk.incubator.vector.VectorShape");
            Object preferred = shape.getMethod("preferredShape").invoke(null);
            int bits = (Integer) shape.getMethod("vectorBitSize").invoke(preferred);
            if (!SPECIES_BITS.contains(bits)) {
                return 0;
            }
            loadClasses(shape, preferred);
            return bits;
        } catch (ReflectiveOperationException | LinkageError e) {
            return 0;
        }
    }

    /**
     * The JVM throws compiled vector code away when it meets a new kind of vector, so it meets them all first. Their
     * classes are private, and their names differ between JDKs; making a vector and a mask of each kind loads them.
     */
    private static void loadClasses(Class<?> shapeClass, Object shape) {
        for (Class<?> element : List.of(byte.class, int.class, long.class, float.class, double.class)) {
            try {
                Class<?> speciesClass = Class.forName("jdk.incubator.vector.VectorSpecies");
                Object species = shapeClass.getMethod("withLanes", Class.class).invoke(shape, element);
                speciesClass.getMethod("zero").invoke(species);
                speciesClass.getMethod("maskAll", boolean.class).invoke(species, true);
            } catch (ReflectiveOperationException | LinkageError e) {
                // The kernels are right without it. At worst one is compiled twice.
            }
        }
    }
}
