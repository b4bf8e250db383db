package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GeometryTest extends ShellTestBase {
    /** From the origin to 1 along each axis: its volume is 1/6. */
    static final String TETRAHEDRON = Stream.of(
                    "0 0 0,0 1 0,1 0 0", "0 0 0,1 0 0,0 0 1", "0 0 0,0 0 1,0 1 0", "1 0 0,0 1 0,0 0 1")
            .map(corners -> "facet normal 0 0 0\nouter loop\nvertex " + corners.replace(",", "\nvertex ")
                    + "\nendloop\nendfacet\n")
            .collect(Collectors.joining("", "solid t\n", "endsolid t\n"));

    @Test
    void aMeshIsReportedAsJson() throws IOException {
        Files.writeString(shell.path("t.stl"), TETRAHEDRON);
        JsonNode json = new ObjectMapper()
                .readTree(lbw("geometry t.stl --cells 64 --json").succeeds().out());

        assertThat(json.get("triangles").asInt()).isEqualTo(4);
        assertThat(json.get("openEdges").asInt()).isZero();
        assertThat(json.get("volume").asDouble())
                .isCloseTo(1 / 6.0, withinPercentage(2))
                .isEqualTo(json.get("solidCells").asDouble() / (64 * 64 * 64));
    }

    @Test
    void rawVoxelsNeedTheirSize() throws IOException {
        Files.write(shell.path("v.raw"), new byte[] {1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1});
        lbw("geometry v.raw --json").fails(2, "v.raw");
        assertThat(lbw("geometry v.raw --size 3,2,2").succeeds().out()).containsPattern("Solid cells +3\\R");
    }

    @Test
    void aScanIsToldInItsOwnValuesAndUnits() throws IOException {
        Files.writeString(shell.path("s.nrrd"), """
                NRRD0004
                type: uchar
                sizes: 2 2 2
                spacings: 2 2 5
                units: "mm" "mm" "mm"
                encoding: ascii

                1 1 2 3 2 2 2 3
                """);
        Shell.Answer unchosen = lbw("geometry s.nrrd");
        assertThat(unchosen.status()).isEqualTo(2);
        assertThat(unchosen.out()).containsPattern("Value 2 +50%");
        assertThat(unchosen.err()).contains("1 (25%), 2 (50%), 3 (25%)", "'pore'");

        JsonNode json = new ObjectMapper()
                .readTree(lbw("geometry s.nrrd --pore 1 --json").succeeds().out());
        assertThat(json.get("porosity").asDouble()).isEqualTo(0.25);
        assertThat(json.get("volume").asDouble()).isEqualTo(6 * 20);
        assertThat(json.get("spacing")).hasToString("[2.0,2.0,5.0]");
        assertThat(json.get("connectedAxes")).hasToString("[\"x\"]");
        assertThat(lbw("geometry s.nrrd --solid 3 --crop-from 0,1,0 --cells 3")
                        .succeeds()
                        .out())
                .contains("2 x 1 x 2, of 2 x 2 x 2", "along z", "40 in the shape");
    }

    @Test
    void whatIsNoGeometryIsRefused() throws IOException {
        Files.writeString(shell.path("t.stl"), TETRAHEDRON);
        Files.writeString(shell.path("empty.stl"), "");
        lbw("geometry t.stl --cells 0 --json").fails(2, "cells");
        lbw("geometry empty.stl --json").fails(2, "empty.stl");
        lbw("geometry missing.stl --json").fails(2, "no such file");
    }
}
