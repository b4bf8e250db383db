package org.lbw.ui.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFileTest {
    private static final String LATIN = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a b=\"µ\"/>";

    @Test
    void aFileComesBackInItsOwnEncoding(@TempDir Path folder) throws IOException {
        byte[] bytes = LATIN.getBytes(StandardCharsets.ISO_8859_1);
        String text = TextFile.read(Files.write(folder.resolve("a.lbm"), bytes));
        assertThat(text).isEqualTo(LATIN);
        assertThat(TextFile.encode(text)).isEqualTo(bytes);
    }

    @Test
    void aCharacterThatTheEncodingLacksIsRefusedNotReplaced() {
        assertThatThrownBy(() -> TextFile.encode(LATIN.replace('µ', 'τ'))).hasMessageContaining("UTF-8");
    }
}
