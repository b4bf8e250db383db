package org.lbw.kernel.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VectorSupportTest {
    private static final String MODULE = "jdk.incubator.vector";
    private static final Pattern OLD_NAME =
            Pattern.compile("(Byte|Short|Int|Long|Float|Double)(64|128|256|512|Max)(Vector|Mask|Shuffle)");

    public static void main(String[] arguments) {
        System.out.println("bits " + VectorSupport.preferredBits() + ".");
    }

    /** JDK 27 has FloatVector256 for Float256Vector. The two are equally long, so class files can be renamed as text. */
    private static String renamed(String text) {
        return OLD_NAME.matcher(text).replaceAll("$1$3$2");
    }

    @Test
    void vectorsAreFoundAndLoadedUnderTheNamesOfJdk27(@TempDir Path patch) throws IOException {
        Path folder = Files.createDirectories(patch.resolve(MODULE.replace('.', '/')));
        try (Stream<Path> files = Files.list(Path.of(URI.create("jrt:/" + MODULE + "/" + MODULE.replace('.', '/'))))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                // An empty file hides the class of the old name.
                Files.writeString(folder.resolve(name), "");
                Files.writeString(
                        folder.resolve(renamed(name)), renamed(Files.readString(file, ISO_8859_1)), ISO_8859_1);
            }
        }
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=" + MODULE,
                        "--patch-module=" + MODULE + "=" + patch,
                        "-Xlog:class+load",
                        "-cp",
                        System.getProperty("java.class.path"),
                        VectorSupportTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), ISO_8859_1);
        int bits = VectorSupport.preferredBits();
        assertThat(bits).isPositive();
        assertThat(output.lines()
                        .filter(line -> !line.contains("source:") || line.contains("Mask"))
                        .toList()
                        .toString())
                .contains("bits " + bits + ".")
                .contains(Stream.of("Byte", "Int", "Long", "Float", "Double")
                        .map(element -> element + "Vector" + bits + "$" + element + "Mask" + bits)
                        .toList());
    }
}
