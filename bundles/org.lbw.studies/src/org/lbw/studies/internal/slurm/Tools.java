package org.lbw.studies.internal.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Slurm's commands. They are started with a list of arguments, and never through a shell.
 *
 * @param environment that of the user, whose {@code PATH} is searched for them
 * @param program the start script that jobs call, which the nodes must see under the same path
 */
public record Tools(Map<String, String> environment, Path program) {
    private static final long PATIENCE_SECONDS = 120;

    /** With these a user's defaults would hide jobs, ask questions, or wait for the jobs to end. */
    private static final String DEFAULTS = "SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT";

    /** These describe the job in whose shell the user works. A new job would inherit them, and take them for its own. */
    private static final String OF_THIS_JOB = "SLURM_(?!CONF|CLUSTERS$|JWT$).*|SRUN_DEBUG|PMIX?_(?!MCA_).*";

    /** Those on the {@code PATH}, and this installation. */
    public static Tools installed() {
        return new Tools(
                System.getenv(),
                Path.of(System.getProperty("lbw.home", ""), "lbw").toAbsolutePath());
    }

    Optional<Path> find(String tool) {
        return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, tool).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    Path require(String tool) throws IOException {
        return find(tool)
                .orElseThrow(
                        () -> new IOException(
                                "Slurm's " + tool
                                        + " is not on the PATH.\nUse a login node of the cluster, or run the study here without Slurm."));
    }

    /** The lines that a command prints; an exception with its own words if it fails. */
    List<String> run(String tool, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(require(tool).toString()));
        command.addAll(arguments);
        Path out = Files.createTempFile("lbw-" + tool, ".out");
        Path err = Files.createTempFile("lbw-" + tool, ".err");
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            Map<String, String> variables = builder.environment();
            variables.putAll(environment);
            variables.keySet().removeIf(name -> isWithheld(name, tool));
            int status = waitFor(builder.start(), tool);
            if (status != 0) {
                throw new IOException(tool + " failed with status " + status + ": "
                        + text(err).strip());
            }
            return text(out)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        } finally {
            Files.deleteIfExists(out);
            Files.deleteIfExists(err);
        }
    }

    private boolean isWithheld(String variable, String tool) {
        return variable.matches(DEFAULTS)
                || environment.containsKey("SLURM_JOB_ID") && variable.matches(OF_THIS_JOB)
                || variable.equals("SLURM_CLUSTERS") && !tool.equals("sbatch");
    }

    /** The clusters among which sbatch would choose, with commas between them; empty for that of this machine. */
    String clusters() {
        return environment.getOrDefault("SBATCH_CLUSTERS", environment.getOrDefault("SLURM_CLUSTERS", ""));
    }

    /** Runs squeue or scancel on these clusters. */
    List<String> runOn(String clusters, String tool, String... arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of(arguments));
        if (!clusters.isEmpty()) {
            all.add("--clusters=" + clusters);
        }
        return run(tool, all);
    }

    private static int waitFor(Process process, String tool) throws IOException {
        try {
            process.getOutputStream().close();
            if (process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                return process.exitValue();
            }
            throw new IOException(
                    tool + " has not answered in " + PATIENCE_SECONDS + " s.\nCheck with sinfo that Slurm is up.");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException(tool + " was interrupted.", interrupted);
        } finally {
            process.destroy();
        }
    }

    static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
