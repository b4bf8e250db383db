package org.lbw.cluster.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** The binary interfaces of MPI. They have the same functions, but differ in their handles and constants. */
enum Abi {
    /** A handle is a pointer, and a predefined one is the address of a global. */
    OPEN_MPI("libmpi.so.40"),
    /** A handle is an int. Intel MPI, MVAPICH and Cray MPICH share this interface. */
    MPICH("libmpi.so.12", "libmpich.so.12", "libmpi_cray.so.12"),
    /** That of the MPI 5 standard. A handle is a pointer, and a predefined one is a small number. */
    STANDARD("libmpi_abi.so.1");

    /** The predefined handles, from the {@code mpi.h} of Open MPI 4.1 and MPICH 5.0, and the latter's {@code mpi_abi.h}. */
    enum Handle {
        COMM_WORLD("ompi_mpi_comm_world", 0x44000000, 0x101),
        BYTE("ompi_mpi_byte", 0x4c00010d, 0x247),
        INT64_T("ompi_mpi_int64_t", 0x4c00083a, 0x258),
        SUM("ompi_mpi_op_sum", 0x58000003, 0x21),
        MAX("ompi_mpi_op_max", 0x58000001, 0x23),
        INFO_NULL("ompi_mpi_info_null", 0x1c000000, 0x130);

        private final String global;
        private final int mpich;
        private final int standard;

        Handle(String global, int mpich, int standard) {
            this.global = global;
            this.mpich = mpich;
            this.standard = standard;
        }
    }

    private final List<String> libraries;

    Abi(String... libraries) {
        this.libraries = List.of(libraries);
    }

    /** The usual names of its library. */
    List<String> libraries() {
        return libraries;
    }

    /** A handle, as an argument for {@link MpiLibrary#call}. */
    Object handle(Handle handle, SymbolLookup symbols) {
        return switch (this) {
            case OPEN_MPI -> symbols.findOrThrow(handle.global);
            case MPICH -> handle.mpich;
            case STANDARD -> MemorySegment.ofAddress(handle.standard);
        };
    }

    /** The handle that a call has stored. That of a file is a pointer in every interface. */
    Object stored(MemorySegment place) {
        return this == MPICH ? place.get(JAVA_INT, 0) : place.get(ADDRESS, 0);
    }

    /** A place that holds the handle, for a call that changes it. */
    MemorySegment store(Object handle, Arena arena) {
        return this == MPICH
                ? arena.allocateFrom(JAVA_INT, (int) handle)
                : arena.allocateFrom(ADDRESS, (MemorySegment) handle);
    }

    ValueLayout handleLayout() {
        return this == MPICH ? JAVA_INT : ADDRESS;
    }

    MemorySegment inPlace() {
        return MemorySegment.ofAddress(this == MPICH ? -1 : 1);
    }

    MemorySegment statusesIgnore() {
        return MemorySegment.ofAddress(this == MPICH ? 1 : 0);
    }

    int threadSerialized() {
        return this == STANDARD ? 2048 : 2;
    }

    int modeReadOnly() {
        return this == STANDARD ? 16 : 2;
    }

    int modeWriteOnly() {
        return this == STANDARD ? 256 : 4;
    }
}
