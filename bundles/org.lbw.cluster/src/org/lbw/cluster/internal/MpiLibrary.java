package org.lbw.cluster.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Open MPI's C library. Its handles are pointers, and those that {@code mpi.h} predefines are the addresses of its
 * globals; other MPIs have other handles, and so cannot stand in for it.
 */
final class MpiLibrary {
    /** The variable that names the library, if the system's loader does not find it. */
    static final String VARIABLE = "LBW_MPI_LIBRARY";

    private static final List<String> USUAL_NAMES = List.of("libmpi.so.40", "libmpi.so");

    private final SymbolLookup symbols;
    private final Map<String, MethodHandle> functions = new HashMap<>();

    private MpiLibrary(SymbolLookup symbols) {
        this.symbols = symbols;
    }

    /** @throws MpiException if there is none, or it is not Open MPI */
    static MpiLibrary load(Map<String, String> environment) {
        String chosen = environment.getOrDefault(VARIABLE, "");
        List<String> names = chosen.isEmpty() ? USUAL_NAMES : List.of(chosen);
        String remedy = "Install Open MPI (Debian: openmpi-bin) or load its module, or set " + VARIABLE
                + " to the path of its libmpi.so.";
        for (String name : names) {
            Optional<SymbolLookup> found = open(name);
            if (found.isPresent() && found.get().find("ompi_mpi_comm_world").isEmpty()) {
                throw new MpiException("the MPI library " + name + " is not supported: it is not Open MPI.", remedy);
            } else if (found.isPresent()) {
                return new MpiLibrary(found.get());
            }
        }
        throw new MpiException(
                "the MPI library is missing: " + String.join(" or ", names) + " cannot be loaded.", remedy);
    }

    private static Optional<SymbolLookup> open(String name) {
        try {
            return Optional.of(SymbolLookup.libraryLookup(name, Arena.global()));
        } catch (IllegalArgumentException missing) {
            return Optional.empty();
        }
    }

    /** A predefined handle, by the name of its global without {@code ompi_mpi_}. */
    MemorySegment handle(String name) {
        return symbols.findOrThrow("ompi_mpi_" + name);
    }

    /** Calls a function, whose parameters are an int, a long or a pointer as the arguments are. */
    void call(String name, Object... arguments) {
        MethodHandle function = functions.computeIfAbsent(name, _ -> link(name, arguments));
        int error;
        try {
            error = (int) function.invokeExact(arguments);
        } catch (Throwable failure) {
            throw new IllegalStateException("the call of " + name + " failed", failure);
        }
        if (error != 0) {
            throw new MpiException(name + " failed with the error " + error + ".", "See what mpirun reports.");
        }
    }

    private MethodHandle link(String name, Object... arguments) {
        MemoryLayout[] parameters = Arrays.stream(arguments)
                .map(argument ->
                        argument instanceof Integer ? JAVA_INT : argument instanceof Long ? JAVA_LONG : ADDRESS)
                .toArray(MemoryLayout[]::new);
        return Linker.nativeLinker()
                .downcallHandle(symbols.findOrThrow(name), FunctionDescriptor.of(JAVA_INT, parameters))
                .asSpreader(Object[].class, arguments.length);
    }
}
