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

/** An MPI's C library, called directly. */
final class MpiLibrary {
    /** The variable that names the library, if the right one is not found. */
    static final String VARIABLE = "LBW_MPI_LIBRARY";

    /**
     * Network libraries install signal handlers as they are loaded, unless these variables are set. The JVM needs its
     * own: compiled code raises SIGSEGV in normal work. The first two are UCX's, and the others PSM's and PSM2's.
     */
    private static final Map<String, String> NO_SIGNAL_HANDLERS =
            Map.of("UCX_ERROR_SIGNALS", "", "UCX_DEBUG_SIGNO", "0", "IPATH_NO_BACKTRACE", "1", "HFI_NO_BACKTRACE", "1");

    /** The largest {@code MPI_MAX_ERROR_STRING} of the interfaces. */
    private static final int ERROR_BYTES = 512;

    /** {@code MPI_MAX_LIBRARY_VERSION_STRING} of the standard interface. */
    private static final int VERSION_BYTES = 8192;

    private final String name;
    private final SymbolLookup symbols;
    private final Map<String, MethodHandle> functions = new HashMap<>();
    private final Abi abi;

    private MpiLibrary(String name, SymbolLookup symbols, Launcher launcher) {
        this.name = name;
        this.symbols = symbols;
        abi = findAbi()
                .orElseThrow(() -> new MpiException(
                        "the MPI library " + name + " is not supported: it has the interface of neither Open MPI, nor"
                                + " MPICH, nor MPI 5.",
                        launcher.libraryRemedy()));
    }

    /** @throws MpiException if there is none, or its interface is unknown */
    static MpiLibrary load(Launcher launcher) {
        keepSignalHandlers();
        String chosen = launcher.environment().getOrDefault(VARIABLE, "");
        List<String> names = chosen.isEmpty() ? launcher.libraries() : List.of(chosen);
        for (String name : names) {
            Optional<SymbolLookup> found = open(name);
            if (found.isPresent()) {
                return new MpiLibrary(name, found.get(), launcher).requireFit(launcher);
            }
        }
        throw new MpiException(
                "the MPI library is missing: "
                        + String.join(" or ", chosen.isEmpty() ? launcher.libraryNames() : names)
                        + " cannot be loaded.",
                "Install an MPI (Debian: openmpi-bin or mpich), or load its module. " + launcher.libraryRemedy());
    }

    /** A library that is started by a launcher not its own may end the process, in words that explain nothing. */
    private MpiLibrary requireFit(Launcher launcher) {
        if (launcher.isOfOneMpi() && isOpenMpi() != (launcher.abi() == Abi.OPEN_MPI)) {
            throw new MpiException(
                    "the MPI library " + name + " is " + (isOpenMpi() ? "" : "not ")
                            + "Open MPI's, but lbw was started by " + launcher.name() + ".",
                    launcher.libraryRemedy());
        }
        return this;
    }

    private static void keepSignalHandlers() {
        Linker.nativeLinker().defaultLookup().find("setenv").ifPresent(setenv -> {
            try (Arena arena = Arena.ofConfined()) {
                NO_SIGNAL_HANDLERS.forEach((variable, value) -> {
                    Object[] arguments = {arena.allocateFrom(variable), arena.allocateFrom(value), 1};
                    invoke("setenv", link(setenv, arguments), arguments);
                });
            }
        });
    }

    private static Optional<SymbolLookup> open(String name) {
        try {
            return Optional.of(SymbolLookup.libraryLookup(name, Arena.global()));
        } catch (IllegalArgumentException missing) {
            return Optional.empty();
        }
    }

    /** The standard's comes first, since a library with it may be built on one of the others. */
    private Optional<Abi> findAbi() {
        if (has("MPI_Abi_get_version")) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment major = arena.allocate(JAVA_INT);
                call("MPI_Abi_get_version", major, arena.allocate(JAVA_INT));
                // A library that has another interface answers -1.
                if (major.get(JAVA_INT, 0) > 0) {
                    return Optional.of(Abi.STANDARD).filter(_ -> major.get(JAVA_INT, 0) == 1);
                }
            }
        }
        // MPICH's mpi.h defines MPI_DUP_FN as this function, so all that share its interface export it.
        return has("ompi_mpi_comm_world")
                ? Optional.of(Abi.OPEN_MPI)
                : Optional.of(Abi.MPICH).filter(_ -> has("MPIR_Dup_fn"));
    }

    String name() {
        return name;
    }

    Abi abi() {
        return abi;
    }

    /** The version may be asked for before MPI is started. */
    private boolean isOpenMpi() {
        if (abi != Abi.STANDARD) {
            return abi == Abi.OPEN_MPI;
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocate(VERSION_BYTES + 1);
            call("MPI_Get_library_version", text, arena.allocate(JAVA_INT));
            return text.getString(0).startsWith("Open MPI");
        }
    }

    boolean has(String function) {
        return symbols.find(function).isPresent();
    }

    Object handle(Abi.Handle handle) {
        return abi.handle(handle, symbols);
    }

    /** Calls a function, whose parameters are an int, a long or a pointer as the arguments are. */
    void call(String function, Object... arguments) {
        int error = attempt(function, arguments);
        if (error != 0) {
            throw new MpiException(function + " failed with the error " + error + ".", "See what mpirun reports.");
        }
    }

    /** As {@link #call}, but gives the error code, which is 0 if all went well. */
    int attempt(String function, Object... arguments) {
        return invoke(
                function,
                functions.computeIfAbsent(function, _ -> link(symbols.findOrThrow(function), arguments)),
                arguments);
    }

    /** The library's words for an error code, on one line. */
    String explain(int error) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocate(ERROR_BYTES + 1);
            call("MPI_Error_string", error, text, arena.allocate(JAVA_INT));
            return text.getString(0).replaceAll("\\s+", " ").strip();
        }
    }

    private static int invoke(String name, MethodHandle function, Object... arguments) {
        try {
            return (int) function.invokeExact(arguments);
        } catch (Throwable failure) {
            throw new IllegalStateException("the call of " + name + " failed", failure);
        }
    }

    private static MethodHandle link(MemorySegment function, Object... arguments) {
        MemoryLayout[] parameters = Arrays.stream(arguments)
                .map(argument ->
                        argument instanceof Integer ? JAVA_INT : argument instanceof Long ? JAVA_LONG : ADDRESS)
                .toArray(MemoryLayout[]::new);
        return Linker.nativeLinker()
                .downcallHandle(function, FunctionDescriptor.of(JAVA_INT, parameters))
                .asSpreader(Object[].class, arguments.length);
    }
}
