package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BenchTest extends ShellTestBase {
    @Test
    void reportsACaseAgainstTheBandwidth() throws IOException {
        JsonNode report = new ObjectMapper()
                .readTree(lbw("bench wind-tunnel --json --seconds 0.01")
                        .succeeds()
                        .out());
        JsonNode tunnel = report.get("cases").get(0);
        double limit = report.get("bandwidthGBps").asDouble() * 1000 / (2 * 9 * Float.BYTES);

        assertThat(tunnel.get("cells").asLong()).isEqualTo(300 * 100 - 2 * 20);
        assertThat(tunnel.get("bytesPerCell").asDouble()).isBetween(36.0, 45.0);
        assertThat(tunnel.get("shareOfOneSweepLimit").asDouble())
                .isPositive()
                .isCloseTo(tunnel.get("mlups").asDouble() / limit, withinPercentage(1e-6));
    }

    @Test
    void namesTheCasesThatThereAre() {
        lbw("bench boxes").fails(2, "no benchmark 'boxes'", "box-float");
    }
}
