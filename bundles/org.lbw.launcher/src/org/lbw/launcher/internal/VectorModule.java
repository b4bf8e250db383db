package org.lbw.launcher.internal;

/**
 * Loads the Vector API into the running JVM. The usual way, {@code --add-modules}, prints a warning that no option
 * turns off, and slows every start by disabling the JVM's archived module graph.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Needs {@code --add-exports=java.base/jdk.internal.module=ALL-UNNAMED}. Call before the framework starts. */
    static void load() {
        // The framework lists only the packages of the modules that the JVM started with.
        System.setProperty("org.osgi.framework.system.packages.extra", NAME);
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException e) {
            // Kernels are then scalar, and a large run warns of that.
        }
    }
}
