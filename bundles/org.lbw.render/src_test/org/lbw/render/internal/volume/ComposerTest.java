package org.lbw.render.internal.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lbw.render.internal.Fields;
import org.lbw.render.internal.colour.ColourMap;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.figure.Sheet;
import org.lbw.render.internal.surface.Mesh;
import org.lbw.render.internal.surface.Orbit;
import org.lbw.render.internal.surface.Scene;
import org.lbw.render.internal.surface.Surface;
import org.lbw.render.internal.volume.VolumeData.Role;
import org.lbw.render.internal.volume.VolumeStyle.Feature;
import org.lbw.render.internal.volume.VolumeStyle.Level;

/** Geometric facts of scenes in a box of 40 cells, whose solids are where a formula is positive. */
class ComposerTest {
    private static final int N = 40;
    private static final List<Integer> SIZES = List.of(N, N, N);
    private static final VolumeStyle START = VolumeStyle.START;
    private static final VolumeStyle BARE = START.with(Feature.CUT_PLANE, false);
    private static final Orbit FRONT = new Orbit(0, 0, 1);
    private static final Fields.Formula NONE = (x, y, z) -> -1;
    private static final Fields.Formula BALL = (x, y, z) -> 6 - radius(x, y, z);
    private static final Fields.Formula PIPE = (x, y, z) -> Math.hypot(y - 20, z - 20) - 9;
    private static final ValueRange RANGE = new ValueRange(0, N);

    private static double radius(double x, double y, double z) {
        return Math.hypot(x - 20, Math.hypot(y - 20, z - 20));
    }

    private static Field field(String name, Fields.Formula solid, Fields.Formula... parts) {
        Fields.Formula[] masked = parts.clone();
        masked[0] = (x, y, z) -> solid.at(x, y, z) > 0 ? Double.NaN : parts[0].at(x, y, z);
        Field field = Fields.of(parts.length == 1 ? Field.Kind.SCALAR : Field.Kind.VECTOR, SIZES, masked);
        return new Field(name, "", field.kind(), field.axes(), field.components(), field.regions());
    }

    /** The cut plane shows x. */
    private static VolumeData data(Fields.Formula solid, Map<Role, Field> volumes, VolumeData.Force... forces) {
        Field shown = field("x", solid, (x, y, z) -> x);
        return new VolumeData(shown, new Scene.Cut(2, 20.5), shown.slice(2, 20), volumes, List.of(forces));
    }

    private static Scene scene(VolumeData data, VolumeStyle style, Form form) {
        return new Composer(data.solids().axes(), form).compose(data, style, palette());
    }

    private static Palette palette() {
        return new Palette(Map.of("x", RANGE, "y", RANGE));
    }

    private static Scene scene(Fields.Formula solid, VolumeStyle style, Map<Role, Field> volumes) {
        return scene(data(solid, volumes), style, Form.UNKNOWN);
    }

    private static Color pixel(Scene scene, Orbit orbit, double x, double y, double z) {
        Point2D at = scene.place(List.of(x, y, z), orbit, "", 500, 400);
        return new Color(scene.draw(orbit, Theme.PAPER, "", 500, 400, 1).getRGB((int) at.getX(), (int) at.getY()));
    }

    private static int apart(Color colour, int other) {
        Color second = new Color(other);
        return Math.max(
                Math.abs(colour.getRed() - second.getRed()),
                Math.max(
                        Math.abs(colour.getGreen() - second.getGreen()),
                        Math.abs(colour.getBlue() - second.getBlue())));
    }

    private static int lagoon(double value) {
        return ColourMap.LAGOON.colour(RANGE.fraction(value));
    }

    private static DoubleStream over(Mesh mesh, Fields.Formula formula) {
        float[] p = mesh.points();
        assertThat(mesh.isEmpty()).isFalse();
        return IntStream.range(0, mesh.vertices()).mapToDouble(v -> formula.at(p[3 * v], p[3 * v + 1], p[3 * v + 2]));
    }

    private static Form ball(double radius) {
        return (start, axis, _) -> {
            double[] nearest = start.clone();
            nearest[axis] = 20;
            double half = Math.sqrt(radius * radius - Math.pow(radius(nearest[0], nearest[1], nearest[2]), 2));
            return half > 0 ? new double[] {20 - start[axis] - half, 20 - start[axis] + half} : new double[0];
        };
    }

    /** The mean angle, in degrees, between the normals of a mesh and those of a sphere. */
    private static double roughness(Mesh mesh) {
        float[] p = mesh.points();
        float[] n = mesh.normals();
        return IntStream.iterate(0, i -> i < p.length, i -> i + 3)
                .mapToDouble(i -> ((p[i] - 20) * n[i] + (p[i + 1] - 20) * n[i + 1] + (p[i + 2] - 20) * n[i + 2])
                        / radius(p[i], p[i + 1], p[i + 2]))
                .map(cosine -> Math.toDegrees(Math.acos(Math.min(cosine, 1))))
                .average()
                .orElseThrow();
    }

    @Test
    void theStartShowsThePartAndThePlaneInTheColoursOfItsLegend() {
        Scene scene = scene(BALL, START, Map.of());
        for (double x : new double[] {5, 11, 34}) {
            assertThat(apart(pixel(scene, Orbit.START, x, 33, 20.5), lagoon(x))).isLessThan(6);
        }
        Color part = pixel(scene, Orbit.START, 20, 20, 26);
        assertThat(Math.abs(part.getRed() - part.getGreen())).as("grey").isLessThan(10);
        assertThat(part.getRed()).isBetween(80, 240);
    }

    @Test
    void aBodyHasItsTrueShapeUnlessItsCellsAreAnothers() {
        Mesh exact =
                scene(data(BALL, Map.of()), BARE, ball(6)).surfaces().getFirst().mesh();
        assertThat(over(exact, BALL).map(Math::abs).max().orElseThrow()).isLessThan(0.06);
        assertThat(roughness(exact)).isLessThan(1);
        for (Form other : List.of(Form.UNKNOWN, ball(3), ball(9))) {
            Mesh cells = scene(data(BALL, Map.of()), BARE, other)
                    .surfaces()
                    .getFirst()
                    .mesh();
            assertThat(over(cells, BALL).map(Math::abs).max().orElseThrow()).isLessThan(0.5);
            assertThat(roughness(cells)).isLessThan(5);
        }
    }

    @Test
    void aSlantedSheetOfNoThicknessIsFlat() {
        Fields.Formula off = (x, y, z) -> Math.abs(0.8 * (x - 20) + 0.6 * (y - 20));
        Form sheet = (start, axis, length) -> {
            double[] at = start.clone();
            at[axis] -= (0.8 * (start[0] - 20) + 0.6 * (start[1] - 20)) / new double[] {0.8, 0.6, 0}[axis];
            double way = at[axis] - start[axis];
            return radius(at[0], at[1], at[2]) < 8 ? new double[] {way, way} : new double[0];
        };
        VolumeData data = data((x, y, z) -> Math.min(0.7 - off.at(x, y, z), 8 - radius(x, y, z)), Map.of());
        Mesh mesh = scene(data, BARE, sheet).surfaces().getFirst().mesh();
        double[] radii = over(mesh, ComposerTest::radius).toArray();
        assertThat(over(mesh, off)).allMatch(distance -> distance < 0.3);
        assertThat(IntStream.range(0, radii.length).filter(v -> radii[v] < 6))
                .isNotEmpty()
                .allMatch(v -> Math.abs(0.8 * mesh.normals()[3 * v] + 0.6 * mesh.normals()[3 * v + 1]) > 0.999);
    }

    @Test
    void noSolidThatEnclosesTheFlowHidesIt() {
        Map<String, Fields.Formula> solids = Map.of(
                "a pipe in a block", PIPE,
                "a thin pipe", (x, y, z) -> 0.9 - Math.abs(Math.hypot(y - 20, z - 20) - 10),
                "a closed vessel", (x, y, z) -> 1 - Math.abs(radius(x, y, z) - 17),
                "plates", (x, y, z) -> Math.abs(z - 20) - 8,
                "a rock", (x, y, z) -> 0.8 - Math.cos((x - 20) / 2) - Math.cos((y - 20) / 2) - Math.cos((z - 20) / 2));
        solids.forEach((name, solid) -> {
            Scene scene = scene(solid, START, Map.of());
            for (Orbit orbit : List.of(Orbit.START, Orbit.START.turned(Math.PI, -0.6))) {
                assertThat(apart(pixel(scene, orbit, 20, 20, 20.5), lagoon(20)))
                        .as(name)
                        .isLessThan(60);
            }
            Scene opaque = scene(solid, START.with(VolumeStyle.Solids.OPAQUE), Map.of());
            assertThat(apart(pixel(opaque, Orbit.START, 20, 20, 20.5), lagoon(20)))
                    .as(name)
                    .isGreaterThan(60);
        });
    }

    @Test
    void aPartInAPipeStaysOpaque() {
        Scene scene = scene((x, y, z) -> Math.max(BALL.at(x, y, z), PIPE.at(x, y, z)), BARE, Map.of());
        assertThat(scene.surfaces())
                .extracting(Surface::finish)
                .containsExactly(Surface.Finish.WALL, Surface.Finish.OPAQUE);
    }

    @Test
    void aFieldOnABodyIsThatOfTheCellsBesideIt() {
        Surface skin = scene(BALL, BARE, Map.of(Role.ON_BODIES, field("y", BALL, (x, y, z) -> y)))
                .surfaces()
                .getFirst();
        double[] heights = over(skin.mesh(), (x, y, z) -> y).toArray();
        for (int vertex = 0; vertex < heights.length; vertex++) {
            int colour = skin.colour(vertex);
            double shown = IntStream.rangeClosed(0, 256)
                    .filter(i -> ColourMap.LAGOON.colour(i / 256.0) == colour)
                    .mapToDouble(i -> RANGE.at(i / 256.0))
                    .findFirst()
                    .orElseThrow();
            assertThat(shown).as("to a cell and a half").isCloseTo(heights[vertex], within(1.5));
        }
    }

    @Test
    void anIsosurfaceLiesAtItsValueTakesASecondFieldsColoursAndLetsThePartShow() {
        Fields.Formula small = (x, y, z) -> 4 - radius(x, y, z);
        Map<Role, Field> volumes = Map.of(
                Role.ISOSURFACE, field("r", small, ComposerTest::radius),
                Role.ON_ISOSURFACES, field("y", small, (x, y, z) -> y));
        VolumeStyle style = BARE.with(Feature.ISOSURFACE, true).withLevels(new Level(15, false), Level.MIDDLE);
        Surface shell = scene(small, style, volumes).surfaces().getLast();
        assertThat(over(shell.mesh(), ComposerTest::radius)).allMatch(r -> Math.abs(r - 15) < 0.05);
        double[] heights = over(shell.mesh(), (x, y, z) -> y).toArray();
        assertThat(IntStream.range(0, heights.length))
                .allMatch(v -> apart(new Color(shell.colour(v)), lagoon(heights[v])) < 4);
        for (boolean isTranslucent : new boolean[] {true, false}) {
            VolumeStyle seen = style.with(Feature.TRANSLUCENT, isTranslucent);
            Color with = pixel(scene(small, seen, volumes), FRONT, 20, 20, 24);
            Color without = pixel(scene(small, seen.with(VolumeStyle.Solids.HIDDEN), volumes), FRONT, 20, 20, 24);
            assertThat(apart(with, without.getRGB()) > 15).isEqualTo(isTranslucent);
        }
    }

    @Test
    void aTranslucentSheetHasNoSeams() {
        Scene scene = scene(
                NONE, BARE.with(Feature.ISOSURFACE, true), Map.of(Role.ISOSURFACE, field("z", NONE, (x, y, z) -> z)));
        BufferedImage image = scene.draw(new Orbit(0.2, 0.1, 3), new Sheet(300, 300, 1, Theme.PAPER), "", true);
        Color middle = new Color(image.getRGB(150, 150));
        assertThat(apart(middle, 0xFFFFFF)).isGreaterThan(40);
        assertThat(Arrays.stream(image.getRGB(90, 90, 120, 120, null, 0, 120))).allMatch(rgb -> apart(middle, rgb) < 3);
    }

    @Test
    void streamlinesKeepToTheStreamFunctionOfTheFlowPastASphere() {
        Fields.Formula a = (x, y, z) -> 108 / Math.pow(radius(x, y, z), 3);
        Fields.Formula b = (x, y, z) -> -324 * (x - 20) / Math.pow(radius(x, y, z), 5);
        Field flow = field(
                "u",
                BALL,
                (x, y, z) -> 1 + a.at(x, y, z) + b.at(x, y, z) * (x - 20),
                (x, y, z) -> b.at(x, y, z) * (y - 20),
                (x, y, z) -> b.at(x, y, z) * (z - 20));
        List<List<double[]>> lines = FlowLines.of(flow, flow.axes(), new Scenery(flow, ball(6), flow.axes()));
        assertThat(lines).hasSizeGreaterThan(20);
        assertThat(lines)
                .filteredOn(line -> line.getLast()[0] - line.getFirst()[0] > 38)
                .hasSizeGreaterThan(20);
        for (List<double[]> line : lines) {
            assertThat(line).allMatch(p -> radius(p[0], p[1], p[2]) > 5.9);
            // The distance from the axis that the line has far upstream.
            DoubleSummaryStatistics offsets = line.stream()
                    .filter(p -> radius(p[0], p[1], p[2]) > 8)
                    .mapToDouble(p -> Math.hypot(p[1] - 20, p[2] - 20) * Math.sqrt(1 - 2 * a.at(p[0], p[1], p[2])))
                    .summaryStatistics();
            assertThat(offsets.getMax() - offsets.getMin()).isLessThan(0.35);
        }
    }

    @Test
    void aVortexHasItsCoreWhereItsSpeedPeaksAndShearHasNone() {
        // In a Lamb-Oseen vortex Q = -v v'/r changes sign at 1.1209 core radii.
        Fields.Formula rate = (x, y, z) -> {
            double r2 = Math.pow(y - 20, 2) + Math.pow(z - 20, 2);
            return (1 - Math.exp(-r2 / 36)) / r2;
        };
        Field vortex = field(
                "u",
                NONE,
                (x, y, z) -> 0.1,
                (x, y, z) -> (20 - z) * rate.at(x, y, z),
                (x, y, z) -> (y - 20) * rate.at(x, y, z));
        VolumeStyle style = BARE.with(Feature.VORTICES, true);
        Mesh core = scene(NONE, style.withLevels(Level.MIDDLE, new Level(0, false)), Map.of(Role.FLOW, vortex))
                .surfaces()
                .getFirst()
                .mesh();
        assertThat(over(core, (x, y, z) -> Math.hypot(y - 20, z - 20))).allMatch(r -> Math.abs(r - 6 * 1.1209) < 0.2);
        Field shear = field("u", PIPE, (x, y, z) -> 81 - Math.pow(Math.hypot(y - 20, z - 20), 2), NONE, NONE);
        assertThat(scene(PIPE, style, Map.of(Role.FLOW, shear)).key().texts()).containsExactly("Vortex cores: none");
    }

    @Test
    void aVortexRoundAPartDoesNotHideIt() {
        Fields.Formula rate = (x, y, z) -> Math.exp(-Math.pow(Math.hypot(y - 20, z - 20), 2) / 128);
        Field flow = field(
                "u",
                BALL,
                (x, y, z) -> 0,
                (x, y, z) -> (20 - z) * rate.at(x, y, z),
                (x, y, z) -> (y - 20) * rate.at(x, y, z));
        VolumeStyle style = BARE.with(Feature.VORTICES, true).withLevels(Level.MIDDLE, new Level(0, false));
        Scene scene = scene(BALL, style, Map.of(Role.FLOW, flow));
        Color part = pixel(scene, FRONT, 20, 20, 26);
        Color tube = pixel(scene, FRONT, 4, 20, 28);
        assertThat(Math.abs(part.getBlue() - part.getGreen())).isLessThan(25);
        assertThat(Math.abs(tube.getBlue() - tube.getGreen())).isGreaterThan(40);
    }

    @Test
    void aForceIsAnArrowFromItsBody() {
        VolumeData.Force lift =
                new VolumeData.Force("ball", "N", List.of(20.0, 20.0, 20.0), List.of(1e-12, 2.5e-4, 0.0));
        Scene scene = scene(data(BALL, Map.of(), lift), BARE.with(Feature.FORCES, true), Form.UNKNOWN);
        assertThat(scene.key().texts()).containsExactly("Force on ball: (0, 2.5e−4, 0) N");
        assertThat(apart(pixel(scene, FRONT, 20, 29, 20), 0x5CF08C)).isLessThan(30);
        assertThat(pixel(scene, FRONT, 20, 11, 20)).isEqualTo(Color.WHITE);
    }

    @Test
    void aDivergedOrRestingStateIsDrawn() {
        VolumeStyle all = START.with(Feature.STREAMLINES, true)
                .with(Feature.VORTICES, true)
                .with(Feature.ISOSURFACE, true);
        for (double value : new double[] {0, Double.POSITIVE_INFINITY, 1e300}) {
            Field flow = field("u", BALL, (x, y, z) -> x > 30 ? value : 0, (x, y, z) -> 0, (x, y, z) -> 0);
            Scene scene = scene(BALL, all, Map.of(Role.FLOW, flow, Role.ISOSURFACE, flow, Role.ON_BODIES, flow));
            assertThat(scene.key().texts()).contains("Streamlines of u: nowhere", "Vortex cores: none");
            assertThat(apart(pixel(scene, FRONT, 5, 33, 20.5), lagoon(5))).isLessThan(6);
        }
    }

    @Test
    void theSameFrameIsNotMeshedTwice() {
        VolumeData data = data(BALL, Map.of(Role.ISOSURFACE, field("r", BALL, ComposerTest::radius)));
        Composer composer = new Composer(data.solids().axes(), Form.UNKNOWN);
        VolumeStyle style = START.with(Feature.ISOSURFACE, true);
        assertThat(composer.compose(data, style, palette()).surfaces())
                .hasSize(3)
                .isEqualTo(composer.compose(data, style, palette()).surfaces());
    }
}
