package org.lbw.studies.internal.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Slurm's commands. They are started with a list of arguments, and never through a shell.
 *
 * @param searchPath where they are looked for
 * @param program the start script that jobs call, which the nodes must see under the same path
 */
public record Tools(String searchPath, Path program) {
    private static final long PATIENCE_SECONDS = 120;

    /** Those on the {@code PATH}, and this installation. */
    public static Tools installed() {
        return new Tools(
                Objects.requireNonNullElse(System.getenv("PATH"), ""),
                Path.of(System.getProperty("lbw.home", ""), "lbw").toAbsolutePath());
    }

    Optional<Path> find(String tool) {
        return Arrays.stream(searchPath.split(File.pathSeparator, -1))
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
            // With these a user's defaults would hide jobs, ask questions, or wait for the jobs to end.
            builder.environment().keySet().removeIf(name -> name.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT"));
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
