package org.lbw.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The variables are those that Slurm 22.05, Open MPI 4.1 and Hydra set. */
class LauncherTest {
    private static final String SHELL =
            "SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=0 SLURM_PTY_PORT=33533 SLURM_TASK_PID=999999999 ";

    private static Launcher with(String assignments) {
        Map<String, String> environment = new HashMap<>();
        for (String assignment : assignments.split(" ")) {
            environment.put(assignment.split("=")[0], assignment.split("=")[1]);
        }
        return new Launcher(environment);
    }

    @Test
    void aCommandInTheShellOfSrunIsAlone() {
        assertThat(with(SHELL).size()).isOne();
        assertThat(with(SHELL + "PMI_SIZE=4").size()).isOne();
        assertThat(with(SHELL + "PMIX_RANK=0").size()).isOne();
    }

    @Test
    void aLauncherInThatShellStartsRanks() {
        assertThat(with(SHELL + "OMPI_COMM_WORLD_SIZE=3").size()).isEqualTo(3);
        assertThat(with(SHELL + "PMI_SIZE=2 MPI_LOCALRANKID=0").size()).isEqualTo(2);
        assertThat(with(SHELL + "PMIX_RANK=1 SLURM_PROCID=1").size()).isEqualTo(4);
        assertThat(with(SHELL + "PMIX_RANK=0 SLURM_TASK_PID="
                                + ProcessHandle.current().pid())
                        .size())
                .isEqualTo(4);
    }

    @Test
    void theLibraryFollowsTheLauncher() {
        assertThat(with("OMPI_COMM_WORLD_SIZE=2").libraryNames())
                .containsExactly("libmpi.so.40", "libmpi_abi.so.1", "libmpi.so");
        assertThat(with("PMI_SIZE=2 MPI_LOCALRANKID=0").libraryNames())
                .startsWith("libmpi.so.12")
                .doesNotContain("libmpi.so.40");
        Launcher srun = with("PMI_SIZE=2 SLURM_STEP_NUM_TASKS=2");
        assertThat(srun.libraryNames()).containsSubsequence("libmpich.so.12", "libmpi.so.40");
        assertThat(srun.doubts(Abi.OPEN_MPI)).isTrue();
        assertThat(srun.doubts(Abi.MPICH)).isFalse();
    }
}
