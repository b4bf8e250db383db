package org.lbw.cli.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.files.GeometryFile;
import org.lbw.geometry.internal.files.GeometryReport;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.model.internal.source.Numbers;
import org.lbw.model.internal.source.Spelling;
import org.lbw.runs.internal.bodies.GeometryFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "geometry",
        description = "Tells what an STL file, a picture or a voxel file holds.",
        sortOptions = false)
final class GeometryCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A geometry file, or a folder of pictures.")
    private Path file = Path.of("");

    @Option(
            names = "--cells",
            paramLabel = "N",
            description = "The cells along its longest side; by default 128 for a mesh, else one for each voxel.")
    private @Nullable Integer cells;

    @Option(names = "--json", description = "Writes JSON.")
    private boolean json;

    @Option(
            names = "--size",
            split = ",",
            paramLabel = "NX,NY,NZ",
            hideParamSyntax = true,
            description = "The voxels in a raw file.")
    private List<Integer> size = new ArrayList<>();

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "The values in a raw file, such as uint8 or float32be.")
    private String type = "";

    @Option(
            names = "--axis-order",
            paramLabel = "AXES",
            description = "The axes from the slowest to the fastest, such as zyx.")
    private String axisOrder = "";

    @Option(
            names = "--threshold",
            paramLabel = "VALUE",
            converter = Decimal.class,
            description = "The value that parts solid from open.")
    private @Nullable Double threshold;

    @Option(names = "--invert", description = "Makes solid and open change places.")
    private boolean invert;

    static final class Decimal implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
                throw new TypeConversionException(
                        Spelling.quote(text) + " is not a number. Write decimals with a point, as in 0.5.");
            }
            return Double.valueOf(text);
        }
    }

    @Override
    public Integer call() throws IOException {
        OptionalDouble level = threshold == null ? OptionalDouble.empty() : OptionalDouble.of(threshold);
        GeometryFile read = GeometryFiles.read(file, new ReadOptions(size, axisOrder, type, level, invert));
        GeometryReport report = cells == null ? GeometryReport.of(read) : GeometryReport.of(read, cells);
        report.warnings().forEach(terminal()::warn);
        if (json) {
            out().println(new ObjectMapper().writeValueAsString(members(report)));
        } else {
            out().println(file + ", in its own units:");
            table(report).print(out(), "  ");
        }
        return ExitStatus.DONE;
    }

    private static Map<String, Object> members(GeometryReport report) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("triangles", report.triangles());
        members.put("openEdges", report.openEdges());
        members.put("solidCells", report.solidCells());
        members.put("volume", report.volume());
        members.put("enclosedVolume", report.enclosedVolume());
        members.put("cellSize", report.cellSize());
        members.put(
                "cells",
                List.of(report.cells().x(), report.cells().y(), report.cells().z()));
        members.put("min", coordinates(report.bounds().min()));
        members.put("max", coordinates(report.bounds().max()));
        members.put("warnings", report.warnings());
        return members;
    }

    private static Table table(GeometryReport report) {
        Site size = report.cells();
        return new Table()
                .row("Triangles", Integer.toString(report.triangles()))
                .row("Open edges", Integer.toString(report.openEdges()))
                .row(
                        "Bounds",
                        text(report.bounds().min()) + " to "
                                + text(report.bounds().max()))
                .row(
                        "Cells",
                        size.x() + " x " + size.y() + " x " + size.z() + ", of side "
                                + Numbers.brief(report.cellSize()))
                .row("Solid cells", Long.toString(report.solidCells()))
                .row(
                        "Volume",
                        Numbers.brief(report.volume()) + " in the solid cells, "
                                + Numbers.brief(report.enclosedVolume()) + " in the shape");
    }

    private static List<Double> coordinates(Point point) {
        return List.of(point.x(), point.y(), point.z());
    }

    private static String text(Point point) {
        return coordinates(point).stream().map(Numbers::brief).collect(Collectors.joining(", ", "(", ")"));
    }
}
