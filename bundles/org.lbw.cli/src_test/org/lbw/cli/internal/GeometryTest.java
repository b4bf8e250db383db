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
    void whatIsNoGeometryIsRefused() throws IOException {
        Files.writeString(shell.path("t.stl"), TETRAHEDRON);
        Files.writeString(shell.path("empty.stl"), "");
        lbw("geometry t.stl --cells 0 --json").fails(2, "cells");
        lbw("geometry empty.stl --json").fails(2, "empty.stl");
        lbw("geometry missing.stl --json").fails(2, "no such file");
    }
}
