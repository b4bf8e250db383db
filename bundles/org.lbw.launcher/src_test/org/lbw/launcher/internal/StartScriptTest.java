package org.lbw.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built product on machines that give it little. The time limit is only there to end a test that hangs. */
@Timeout(300)
class StartScriptTest {
    private static final String BOX = "run example:box --steps 1 --no-fields --overwrite --out box --set N=";

    @TempDir
    Path folder;

    /** What the command prints, and then its status. */
    private String lbw(String prelude, String arguments) throws IOException {
        ProcessBuilder shell = new ProcessBuilder(
                        "/bin/sh",
                        "-c",
                        prelude + "\n\"$0\" " + arguments + "; echo status $?",
                        System.getProperty("lbw.product") + "/lbw")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        return new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static String limit(int megabytes) {
        return "ulimit -v " + 1024 * megabytes;
    }

    @Test
    void underAnyLimitOfAddressesItStartsOrExplains() throws IOException {
        for (int megabytes : new int[] {50, 300, 600, 899}) {
            assertThat(lbw(limit(megabytes), "examples"))
                    .contains("ulimit -v allows " + megabytes, "needs 900 MB", "status 1");
        }
        for (int megabytes : new int[] {900, 1500, 2500, 4000}) {
            assertThat(lbw(limit(megabytes), "examples")).contains("wind-tunnel", "status 0");
        }
        assertThat(lbw(limit(4000) + "; export LBW_JAVA_OPTS=-Xmx4g", "examples"))
                .contains("needs 4771 MB", "status 1");
    }

    @Test
    void aLatticeBeyondTheLimitIsRefusedAndTheSizeThatIsAdvisedRuns() throws IOException {
        String refusal = lbw(limit(1000), BOX + 200);
        assertThat(refusal).contains("under the limit that ulimit -v sets", "status 2");
        String advised = refusal.replaceFirst("(?s).*about (\\d+) cells along x.*", "$1");
        assertThat(lbw(limit(1000), BOX + advised)).contains("The run finished", "status 0");
    }

    @Test
    void onlyALargeRunWarnsThatItHasNoVectors() throws IOException {
        String narrow = "export LBW_JAVA_OPTS=-XX:MaxVectorSize=8";
        assertThat(lbw(narrow, BOX + 64)).containsOnlyOnce("cannot use vector kernels: this Java offers no vectors");
        assertThat(Files.readString(folder.resolve("box/summary.json"))).contains("\"vectors\"");
        assertThat(lbw(narrow, BOX + "16 --strict")).contains("status 0");
        assertThat(lbw("export LBW_JAVA_OPTS=-XX:TieredStopAtLevel=1", BOX + "64 --strict"))
                .contains("compiler is switched off", "status 1");
        assertThat(lbw("", BOX + "64 --strict")).contains("status 0");
    }
}
