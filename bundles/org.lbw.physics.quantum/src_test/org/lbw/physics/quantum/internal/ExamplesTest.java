package org.lbw.physics.quantum.internal;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.runs.kit.Trial;

class ExamplesTest {
    @ParameterizedTest
    @CsvSource({
        "wave-packet, ''",
        "wave-packet, wave.method=relaxation",
        "tunnelling, N=20",
        "ground-state, a=4",
        "ground-state, a=4; dimensions=1",
        "double-slit, wavelength=14; separation=50; screen=150",
        "madelung, periods=1",
        "quantum-well, N=64; m=0.067[me]"
    })
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }
}
