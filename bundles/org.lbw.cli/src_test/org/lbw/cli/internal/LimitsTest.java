package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past each limit of {@code docs/limits.md} the refusal is clear, in a process with a small heap. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class LimitsTest extends ShellTestBase {
    private static final String NU = "0.025[m^2/s]";

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of("larger than 16 MiB", "<stop", repeated(200_000, "<!--" + "-x".repeat(45) + "-->")),
                Arguments.of("50000 elements", "<stop", repeated(1_000_000, "<body/>")),
                Arguments.of("more than 64 deep", "<stop", repeated(100_000, "<shape>")),
                Arguments.of(
                        "2000000 characters",
                        "<stop",
                        repeated(500, "<parameter name='p#' value='" + "1+".repeat(9000) + "1'/>")),
                Arguments.of("1000 <parameter>", "<stop", repeated(40_000, "<parameter name='p#' value='p@'/>")),
                Arguments.of("32 definitions", "<stop", repeated(990, "<field name='f#' value='f@'/>")),
                Arguments.of("the limit is 20000", NU, repeated(20_000, "1+")),
                Arguments.of("nested more than 64", NU, repeated(9000, "(")));
    }

    /** What puts so many copies before a text, with # for the number of each and @ for the next. */
    private static UnaryOperator<String> repeated(int count, String text) {
        return place -> IntStream.range(0, count)
                .mapToObj(i -> text.replace("#", "" + i).replace("@", "" + (i + 1)))
                .collect(Collectors.joining("", "", place));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void tooMuchInACase(String limit, String place, UnaryOperator<String> excess) throws Exception {
        shell.duct(place, excess.apply(place));
        refuses("check duct.lbm", limit);
    }

    @Test
    void tooManyCells() throws Exception {
        refuses("run example:box --set N=1e5", "of memory");
        lbw("check example:box --set N=2e9").fails(2, "too large for any memory");
    }

    @Test
    void tooMuchInATable() throws Exception {
        shell.duct("<domain", "<table name='f' file='f.csv'/><domain");
        Files.write(
                shell.path("f.csv"),
                IntStream.range(0, 300_000)
                        .mapToObj(i -> i + ",0.12345678901234567")
                        .toList());
        assertThat(shell.spawn("export JDK_JAVA_OPTIONS=-Xmx256m", "check duct.lbm")
                        .waitFor())
                .as(shell.read("process.txt"))
                .isZero();
        Files.writeString(shell.path("f.csv"), "0,1\n".repeat(3_000_000));
        refuses("check duct.lbm", "MB that are available");
        Files.writeString(shell.path("f.csv"), ",".repeat(33 << 20));
        refuses("study example:box --table f.csv", "larger than 32 MiB");
    }

    @Test
    void tooMuchGeometry() throws Exception {
        try (RandomAccessFile mesh = new RandomAccessFile(shell.path("big.stl").toFile(), "rw")) {
            mesh.setLength(84 + 50 * 1_000_000);
        }
        refuses("geometry big.stl", "1000000 triangles need about");
    }

    @Test
    void tooLargeAScanOrObjMesh() throws Exception {
        Files.writeString(
                shell.path("big.nhdr"),
                "NRRD0004\ntype: uchar\nsizes: 1100 1100 1100\nencoding: raw\ndata file: big.raw\n");
        refuses("geometry big.nhdr", "1100 x 1100 x 1100 voxels need about");
        Files.writeString(shell.path("big.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + "f 1 2 3\n".repeat(1_000_000));
        refuses("geometry big.obj", "vertices or more need about");
    }

    private void refuses(String line, String reason) throws Exception {
        int status = shell.spawn("export JDK_JAVA_OPTIONS=-Xmx256m", line).waitFor();
        new Shell.Answer(status, "", shell.read("process.txt")).fails(2, reason);
    }
}
