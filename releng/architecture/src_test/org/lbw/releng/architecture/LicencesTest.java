package org.lbw.releng.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LicencesTest {
    @Test
    void everyLibraryOfTheProductIsListed() throws IOException {
        List<String> prefixes = Files.readAllLines(Path.of("../../docs/licences.md")).stream()
                .filter(line -> line.startsWith("|"))
                .flatMap(row ->
                        Pattern.compile("`(.+?)`").matcher(row.split("\\|")[2]).results())
                .map(quoted -> quoted.group(1))
                .toList();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("lbw.product")), 2)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .filteredOn(name -> name.endsWith(".jar") && !name.startsWith("org.lbw."))
                    .isNotEmpty()
                    .allMatch(name -> prefixes.stream().anyMatch(name::startsWith), "is in docs/licences.md");
        }
    }
}
