package org.lbw.ui.internal.preview;

import java.awt.Polygon;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.lbw.engine.Face;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.figure.Sheet;
import org.lbw.render.internal.surface.Mesh;
import org.lbw.render.internal.surface.Orbit;

/** A picture of a 3D scene from one side, and where its faces and bodies lie in that. Any thread may make one. */
final class Perspective {
    /** About the most points of a body that a click is compared with. */
    private static final int SAMPLES = 3000;

    private static final int REACH = 7;

    /**
     * All that decides the picture.
     *
     * @param lit the keys of the bodies to highlight
     * @param scale the pixels to a point
     */
    record Shot(Scene scene, Surfaces surfaces, Set<Integer> lit, Orbit orbit, Theme theme, Point size, double scale) {}

    /** A face's corners and middle in the picture, and whether its outside is turned to the eye. */
    record Outline(Scene.Side side, int[] corners, Point middle, boolean isFront) {
        boolean contains(Point point) {
            Polygon polygon = new Polygon();
            IntStream.range(0, 4).forEach(i -> polygon.addPoint(corners[2 * i], corners[2 * i + 1]));
            return polygon.contains(point.x, point.y);
        }
    }

    final Shot shot;
    final ImageData pixels;
    final List<Outline> outlines;
    private final org.lbw.render.internal.surface.Scene drawn;
    private final Map<Integer, List<Point>> samples = new TreeMap<>();

    Perspective(Shot shot) {
        this.shot = shot;
        drawn = new org.lbw.render.internal.surface.Scene(shot.surfaces().axes());
        shot.surfaces().meshes().forEach((key, mesh) -> {
            int plain = shot.theme().isDark() ? 0xc4cad2 : 0x9aa5b3;
            drawn.add(mesh, shot.lit().contains(key) ? SectionPainter.HIGHLIGHT : plain, key < 0, "");
            samples.put(key, samples(mesh));
        });
        BufferedImage image = drawn.draw(shot.orbit(), shot.theme(), "", shot.size().x, shot.size().y, shot.scale());
        int[] colours = Sheet.pixels(image);
        pixels = new ImageData(image.getWidth(), image.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        pixels.setPixels(0, 0, colours.length, colours, 0);
        outlines = shot.scene().sides().stream().map(this::outline).toList();
    }

    /** Where a point of the case is drawn. */
    Point project(double[] point) {
        return project(Arrays.stream(point).boxed().toList());
    }

    private Point project(List<Double> point) {
        Point2D at = drawn.place(point, shot.orbit(), "", shot.size().x, shot.size().y);
        return new Point((int) Math.round(at.getX()), (int) Math.round(at.getY()));
    }

    /** Where the middle of the domain is drawn. */
    Point middle() {
        return project(shot.surfaces().at(0.5, 0.5, 0.5));
    }

    private List<Point> samples(Mesh mesh) {
        float[] points = mesh.points();
        int stride = 3 * (points.length / 3 / SAMPLES | 1);
        return IntStream.iterate(0, i -> i < points.length, i -> i + stride)
                .mapToObj(i -> project(shot.surfaces().point(axis -> points[i + axis])))
                .toList();
    }

    /** Seen from outside, the corners of an upper face go anticlockwise, which on a screen gives a negative area. */
    private Outline outline(Scene.Side side) {
        Face face = side.face();
        BiFunction<Double, Double, Point> on = (first, second) -> {
            double[] fractions = new double[3];
            fractions[face.axis()] = face.isUpper() ? 1 : 0;
            fractions[(face.axis() + 1) % 3] = first;
            fractions[(face.axis() + 2) % 3] = second;
            return project(shot.surfaces().at(fractions));
        };
        int[] c = Stream.of(on.apply(0.0, 0.0), on.apply(1.0, 0.0), on.apply(1.0, 1.0), on.apply(0.0, 1.0))
                .flatMapToInt(corner -> IntStream.of(corner.x, corner.y))
                .toArray();
        long area = (long) (c[4] - c[0]) * (c[7] - c[3]) - (long) (c[5] - c[1]) * (c[6] - c[2]);
        return new Outline(side, c, on.apply(0.5, 0.5), area < 0 == face.isUpper());
    }

    /** What a click selects: a probe, else a solid, else a zone, else the face in front. */
    Optional<Hit> pick(Point point) {
        Scene scene = shot.scene();
        Stream<Hit> marks = scene.marks().stream()
                .filter(mark ->
                        distance(mark.points().stream().map(this::project).toList(), point) < REACH)
                .map(mark -> Hit.of(mark.place()));
        Stream<Hit> bodies = samples.entrySet().stream()
                .filter(body -> distance(body.getValue(), point)
                        < REACH * Math.max(shot.orbit().zoom(), 1))
                .sorted(Comparator.comparing((Map.Entry<Integer, List<Point>> body) -> body.getKey() < 0)
                        .thenComparing(body -> distance(body.getValue(), point)))
                .flatMap(body -> Stream.ofNullable(scene.bodies().get(body.getKey())))
                .map(Hit::of);
        Stream<Hit> faces = outlines.stream()
                .filter(outline -> outline.isFront() && outline.contains(point))
                .map(outline -> Hit.of(scene, outline.side()));
        return Stream.of(marks, bodies, faces).flatMap(hits -> hits).findFirst();
    }

    private static double distance(List<Point> points, Point to) {
        return points.stream()
                .mapToDouble(one -> Math.hypot(one.x - to.x, one.y - to.y))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }
}
