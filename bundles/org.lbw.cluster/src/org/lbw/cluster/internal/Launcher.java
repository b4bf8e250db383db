package org.lbw.cluster.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What the environment says of the program that started this process. */
public record Launcher(Map<String, String> environment) {
    /** The variable that, set to {@code off}, makes each process work by itself. */
    static final String SWITCH = "LBW_MPI";

    private static final String OPEN_MPI_SIZE = "OMPI_COMM_WORLD_SIZE";
    private static final String PMI_SIZE = "PMI_SIZE";
    /** Set by Hydra, the mpiexec of MPICH and its kin. */
    private static final String HYDRA_RANK = "MPI_LOCALRANKID";

    /** The variables in which Open MPI, MPICH and its kin, and Slurm give the number of processes. */
    private static final List<String> SIZES = List.of(OPEN_MPI_SIZE, PMI_SIZE, "SLURM_STEP_NUM_TASKS");

    private static final List<String> LOCAL_RANKS = List.of("OMPI_COMM_WORLD_LOCAL_RANK", HYDRA_RANK, "SLURM_LOCALID");

    /** The programs of Open MPI and of Hydra that start the ranks of a machine. */
    private static final String STARTERS = "mpirun|mpiexec.*|orterun|orted|prte.*|hydra_pmi_proxy";

    /** The number of processes that were started together with this one. */
    int size() {
        return "off".equals(environment.get(SWITCH)) || isTypedIntoSlurmShell() ? 1 : first(SIZES, 1);
    }

    /**
     * The shell of {@code srun -n4 --pty bash} is one of four tasks, but the others do not run what is typed into it.
     * An srun that is typed there hands the shell's variables on to its own tasks, which have no terminal.
     */
    private boolean isTypedIntoSlurmShell() {
        if (!has("SLURM_PTY_PORT") || isOfOneMpi() || first(List.of("SLURM_PROCID"), 0) > 0) {
            return false;
        }
        int task = first(List.of("SLURM_TASK_PID"), -1);
        boolean isScriptOfRank = isSupported() && ancestors().anyMatch(one -> one.pid() == task) && !hasTerminal(task);
        return task != ProcessHandle.current().pid() && !isScriptOfRank;
    }

    private static boolean hasTerminal(int process) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + process + "/fd/0")).startsWith("/dev/pts");
        } catch (IOException unknown) {
            return true;
        }
    }

    private static Stream<ProcessHandle> ancestors() {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        one -> one.flatMap(ProcessHandle::parent))
                .flatMap(Optional::stream);
    }

    /** Whether an MPI library can find the other processes. */
    boolean isSupported() {
        return has(OPEN_MPI_SIZE) || has(PMI_SIZE) || has("PMIX_RANK");
    }

    /** The interface that the launcher's own library most likely has. Slurm's srun serves any MPI. */
    Abi abi() {
        return has(PMI_SIZE) && !has(OPEN_MPI_SIZE) ? Abi.MPICH : Abi.OPEN_MPI;
    }

    /** Whether it is an MPI's own launcher, and not that of a batch system. */
    boolean isOfOneMpi() {
        return has(OPEN_MPI_SIZE) || has(HYDRA_RANK);
    }

    /** Whether a library that the user has not chosen is only the second choice for this launcher. */
    boolean doubts(Abi found) {
        return found != abi() && found != Abi.STANDARD && !has(MpiLibrary.VARIABLE);
    }

    String name() {
        if (has(OPEN_MPI_SIZE)) {
            return "Open MPI's mpirun";
        }
        return has(HYDRA_RANK) || !has("SLURM_STEP_NUM_TASKS") ? "the mpiexec of MPICH or one of its kin" : "srun";
    }

    /** The names to try, the best first. */
    List<String> libraryNames() {
        Stream<Abi> likely =
                Stream.concat(Stream.of(abi(), Abi.STANDARD), isOfOneMpi() ? Stream.of() : Stream.of(Abi.values()));
        return Stream.concat(likely.flatMap(abi -> abi.libraries().stream()), Stream.of("libmpi.so"))
                .distinct()
                .toList();
    }

    /** Those names in the installation of the launcher, which the system's loader may not know, and then bare. */
    List<String> libraries() {
        Stream<String> beside = ancestors()
                .flatMap(one -> one.info().command().map(Path::of).stream())
                .filter(program -> Objects.toString(program.getFileName()).matches(STARTERS))
                .limit(1)
                .flatMap(program -> libraryNames().stream().map(name -> program.resolveSibling("../lib/" + name)))
                .map(library -> library.normalize().toString());
        return Stream.concat(beside, libraryNames().stream()).toList();
    }

    String libraryRemedy() {
        return "Set " + MpiLibrary.VARIABLE + " to the path of the library that belongs to " + name() + ", such as its "
                + abi().libraries().getFirst() + ".";
    }

    /** Whether this process is the one that speaks for its machine, while the ranks cannot yet talk. */
    public boolean speaksForMachine() {
        return first(LOCAL_RANKS, 0) == 0;
    }

    private boolean has(String variable) {
        return environment.containsKey(variable);
    }

    private int first(List<String> names, int otherwise) {
        return names.stream()
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> value.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .findFirst()
                .orElse(otherwise);
    }
}
