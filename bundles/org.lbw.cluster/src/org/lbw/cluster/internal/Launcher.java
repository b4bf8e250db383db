package org.lbw.cluster.internal;

import java.util.List;
import java.util.Map;

/** What the environment says of the program that started this process. */
public record Launcher(Map<String, String> environment) {
    /** The variable that, set to {@code off}, makes each process work by itself. */
    static final String SWITCH = "LBW_MPI";

    /** The variables in which Open MPI, MPICH and its kin, and Slurm give the number of processes. */
    private static final List<String> SIZES = List.of("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS");

    private static final List<String> LOCAL_RANKS =
            List.of("OMPI_COMM_WORLD_LOCAL_RANK", "MPI_LOCALRANKID", "SLURM_LOCALID");

    /** The number of processes that were started together with this one. */
    int size() {
        return "off".equals(environment.get(SWITCH)) ? 1 : first(SIZES, 1);
    }

    /** Whether Open MPI can find the other processes. */
    boolean isSupported() {
        return environment.containsKey(SIZES.getFirst()) || environment.containsKey("PMIX_RANK");
    }

    /** Whether this process is the one that speaks for its machine, while the ranks cannot yet talk. */
    public boolean speaksForMachine() {
        return first(LOCAL_RANKS, 0) == 0;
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
