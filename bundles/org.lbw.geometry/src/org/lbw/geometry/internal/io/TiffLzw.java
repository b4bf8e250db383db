package org.lbw.geometry.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.lzw.LZWInputStream;

/** The dialect of LZW in TIFF 6.0, section 13, whose codes grow one entry early. */
final class TiffLzw extends LZWInputStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int LONGEST_CODE = 12;

    private boolean started;
    private boolean ended;

    TiffLzw(InputStream packed) {
        super(packed, ByteOrder.BIG_ENDIAN);
        setClearCode(DEFAULT_CODE_SIZE);
        initializeTables(LONGEST_CODE);
    }

    @Override
    protected int addEntry(int previousCode, byte character) {
        int entry = addEntry(previousCode, character, 1 << LONGEST_CODE);
        if (getTableSize() == (1 << getCodeSize()) - 1 && getCodeSize() < LONGEST_CODE) {
            incrementCodeSize();
        }
        return entry;
    }

    @Override
    protected int decompressNextSymbol() throws IOException {
        int code = ended ? END : readNextCode();
        if (code < 0 || code == END) {
            ended = true;
            return -1;
        }
        if (code == CLEAR) {
            started = true;
            setTableSize(END + 1);
            resetCodeSize();
            resetPreviousCode();
            return 0;
        }
        if (!started || code > getTableSize()) {
            throw new IOException("its LZW data is damaged, or older than TIFF 6");
        }
        boolean isNew = code == getTableSize();
        if (isNew) {
            addRepeatOfPreviousCode();
        }
        return expandCodeToOutputStack(code, isNew);
    }
}
