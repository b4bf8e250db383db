package org.lbw.ui.runs.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.runs.internal.store.RunFolder;
import org.lbw.runs.internal.store.StoredRun;
import org.lbw.ui.runs.internal.Samples;

class FinderTest {
    @TempDir
    Path project;

    private final Finder finder = new Finder();

    @Test
    void runsAreGroupedByFolderAndOtherSummariesAreNoRuns() throws IOException {
        Samples.stored(project.resolve("runs/one"), 1, 2);
        Samples.stored(project.resolve("runs/two"), 2, 3);
        Samples.stored(project.resolve("old/runs/three"), 3, 4);
        Files.writeString(Files.createDirectory(project.resolve("paper")).resolve("summary.json"), "{}");
        Files.createSymbolicLink(project.resolve("old/loop"), project);
        assertThat(find())
                .extracting(RunGroup::title, group -> group.runs().size())
                .containsExactly(tuple("P/old/runs", 1), tuple("P/runs", 2));
    }

    @Test
    void aRunIsRunningOnlyWhileItsFolderIsHeld() throws IOException {
        Path run = Samples.stored(project.resolve("run"), 1, 2);
        edit(run, "finished", "running");
        try (RunFolder _ = RunFolder.reopen(StoredRun.open(run))) {
            assertThat(only().standing()).isEqualTo(Standing.RUNNING);
            assertThatThrownBy(() -> Removal.delete(run)).hasMessageContaining("still going");
        }
        assertThat(only().standing()).isEqualTo(Standing.KILLED);
        assertThat(only().canResume()).isTrue();
    }

    @Test
    void aDamagedOrNewerSummaryGetsItsRowAndItsReason() throws IOException {
        Path run = Samples.stored(project.resolve("run"), 1, 2);
        edit(run, "\"unit\": \"m\"", "\"other\": 1");
        assertThat(only().standing()).isEqualTo(Standing.UNREADABLE);
        assertThat(only().reason()).contains("is damaged");
        edit(run, "\"format\": 1", "\"format\": 9");
        assertThat(only().reason()).contains("has format 9");
    }

    @Test
    void aNoteIsStoredWithItsFormatAndANewerOneIsNeverReplaced() throws IOException {
        Path run = Samples.stored(project.resolve("run"), 1, 2);
        Notes.write(run, "=1+1 \"ü\" <b>");
        assertThat(only().note()).isEqualTo("=1+1 \"ü\" <b>");
        assertThat(run.resolve("notes.json")).content().startsWith("{\"format\":1,");
        Notes.write(run, " ");
        assertThat(run.resolve("notes.json")).doesNotExist();
        Files.writeString(run.resolve("notes.json"), "{\"format\": 2}");
        assertThatThrownBy(() -> Notes.write(run, "new")).hasMessageContaining("has format 2");
        assertThat(run.resolve("notes.json")).hasContent("{\"format\": 2}");
    }

    @Test
    void deletingTakesOnlyWhatTheRunHasWritten() throws IOException {
        Path run = Samples.run(project.resolve("run"), Samples.RAMP, "");
        Path meshes = Files.createDirectory(project.resolve("meshes"));
        Files.writeString(meshes.resolve("wing.stl"), "solid");
        Files.createSymbolicLink(run.resolve("inputs"), meshes);
        Files.writeString(run.resolve("figure.png"), "mine");
        assertThat(Removal.delete(run)).isFalse();
        assertThat(run.toFile().list()).containsExactly("figure.png");
        assertThat(meshes.resolve("wing.stl")).exists();
    }

    private static void edit(Path run, String from, String to) throws IOException {
        Path summary = run.resolve("summary.json");
        Files.writeString(summary, Files.readString(summary).replace(from, to));
    }

    private List<RunGroup> find() {
        return finder.find(Map.of(project, "P"), Map.of());
    }

    private RunEntry only() {
        return find().getFirst().runs().getFirst();
    }
}
