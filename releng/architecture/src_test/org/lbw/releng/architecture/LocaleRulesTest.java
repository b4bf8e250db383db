package org.lbw.releng.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the product reads and writes must not depend on the user's language or default encoding. */
class LocaleRulesTest {
    /** Signatures, as in {@code String.format(String, Object[])}, that take a default unless they are given one of these. */
    private static final Pattern EXPLICIT = Pattern.compile(".*\\(.*(Locale|Charset|DecimalFormatSymbols).*");

    private static final Pattern BY_DEFAULT = Pattern.compile(String.join(
            "|",
            "String\\.(format|formatted|toLowerCase|toUpperCase)\\(.*",
            "String\\.(getBytes\\(\\)|<init>\\(byte\\[].*)",
            "Print(Writer|Stream)\\.(format|printf)\\(.*",
            "(Formatter|Scanner|DecimalFormat|DecimalFormatSymbols|SimpleDateFormat|MessageFormat)\\.<init>.*",
            "(Number|Decimal|Date)Format(Symbols)?\\.get\\w*Instance.*",
            "MessageFormat\\.format\\(String.*",
            "DateTimeFormatter\\.ofPattern.*",
            "(InputStreamReader|OutputStreamWriter|FileReader|FileWriter|PrintStream)\\.<init>.*",
            "PrintWriter\\.<init>\\((OutputStream|File|String).*",
            "ByteArrayOutputStream\\.toString\\(\\)",
            "Process\\.(inputReader|errorReader|outputWriter).*",
            "Charset\\.defaultCharset.*"));

    @Test
    void theProductNamesItsLocaleAndCharset() throws IOException {
        List<JarFile> bundles = new ArrayList<>();
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(Path.of(System.getProperty("lbw.product"), "plugins"), "org.lbw.*.jar")) {
            for (Path jar : jars) {
                bundles.add(new JarFile(jar.toFile()));
            }
        }
        assertThat(bundles).isNotEmpty();
        assertThat(faults(new ClassFileImporter().importJars(bundles)))
                .as("calls that need Locale.ROOT or a Charset")
                .isEmpty();
    }

    @Test
    void theRuleTellsCarelessCallsFromCarefulOnes() {
        assertThat(faults(new ClassFileImporter().importClasses(Careless.class)))
                .hasSize(6);
        assertThat(faults(new ClassFileImporter().importClasses(Careful.class))).isEmpty();
    }

    private static List<String> faults(JavaClasses classes) {
        return classes.stream()
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(call -> BY_DEFAULT.matcher(signature(call)).matches()
                        && !EXPLICIT.matcher(signature(call)).matches())
                .map(call -> signature(call) + " " + call.getSourceCodeLocation())
                .toList();
    }

    private static String signature(JavaCodeUnitAccess<?> call) {
        return call.getTarget().getRawParameterTypes().stream()
                .map(JavaClass::getSimpleName)
                .collect(Collectors.joining(
                        ", ", call.getTargetOwner().getSimpleName() + "." + call.getName() + "(", ")"));
    }

    private static final class Careless {
        Stream<Object> calls() {
            UnaryOperator<String> reference = String::toUpperCase;
            return Stream.of(
                    reference,
                    String.format("%f", 0.5),
                    "%f".formatted(0.5),
                    "".getBytes(),
                    new DecimalFormat("0.0"),
                    new InputStreamReader(System.in));
        }
    }

    private static final class Careful {
        Stream<Object> calls() {
            return Stream.of(
                    "i".toUpperCase(Locale.ROOT),
                    String.format(Locale.ROOT, "%f", 0.5),
                    new InputStreamReader(System.in, StandardCharsets.UTF_8));
        }
    }
}
