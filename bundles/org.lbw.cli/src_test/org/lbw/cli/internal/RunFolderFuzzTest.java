package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With any file of a run folder damaged, a command works or says that its input is bad. */
class RunFolderFuzzTest extends StoredRunTestBase {
    private static final int ROUNDS = Integer.getInteger("lbw.fuzz.rounds", 60);
    /** The headers lie within so many bytes, and the rest is numbers, all of which are possible. */
    private static final int HEAD = 1600;

    @ParameterizedTest
    @CsvSource({
        "old/summary.json, export old a.csv",
        "old/fields.pvd, export old a.csv",
        FRAME + ", export old a.csv",
        FRAME + ", export old a.vti",
        CHECKPOINT + ", resume old --steps 30"
    })
    void damagedBytes(String name, String line) throws IOException {
        byte[] sound = Files.readAllBytes(shell.path(name));
        Random random = new Random((name + line).hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 10 == 0 ? 4 + random.nextInt(sound.length) : sound.length);
            int value = random.nextBoolean() ? random.nextInt(256) : "0123456789-e ,".charAt(random.nextInt(14));
            bytes[random.nextInt(Math.min(HEAD, bytes.length))] = (byte) value;
            refused += isRefused(name, name.equals(CHECKPOINT) ? sealed(bytes) : bytes, line) ? 1 : 0;
        }
        // A summary is made up from the rest of the folder, so there is nothing to refuse.
        assertThat(refused).isBetween(name.endsWith("summary.json") ? 0 : 1, ROUNDS - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "-1", "[]"})
    void aSummaryWithAnyMemberReplaced(String replacement) throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (String parent : List.of("", "/setup", "/parameters", "/parameters/U")) {
            for (Map.Entry<String, JsonNode> member :
                    shell.summary("old").at(parent).properties()) {
                JsonNode summary =
                        json.readTree(FIXTURES.resolve("run/summary.json").toFile());
                ((ObjectNode) summary.at(parent)).set(member.getKey(), json.readTree(replacement));
                isRefused("old/summary.json", json.writeValueAsBytes(summary), "resume old --steps 30");
                copyTheRun();
            }
        }
    }

    private boolean isRefused(String name, byte[] bytes, String line) throws IOException {
        copyTheRun();
        Files.write(shell.path(name), bytes);
        Shell.Answer answer = lbw(line);
        // A checkpoint with a right checksum and a wild value is a run that diverges.
        assertThat(answer.status()).as(answer.err()).isIn(0, 2, 3);
        if (answer.status() == 2) {
            answer.fails(2, "old");
        }
        return answer.status() == 2;
    }
}
