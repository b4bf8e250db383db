package org.lbw.geometry;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.geometry.internal.cells.Cells;
import org.lbw.geometry.internal.cells.Lattice;
import org.lbw.geometry.internal.cells.Scene;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.files.GeometryFile;
import org.lbw.geometry.internal.files.NpyReader;
import org.lbw.geometry.internal.files.PictureReader;
import org.lbw.geometry.internal.files.RawReader;
import org.lbw.geometry.internal.files.StlReader;
import org.lbw.geometry.internal.mesh.Mesh;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.shapes.Affine;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;

/** Lattices and meshes for the tests. A mesh is a list of triangles, each of three points. */
final class Samples {
    static final List<GeometryReader> READERS =
            List.of(new StlReader(), new PictureReader(), new NpyReader(), new RawReader());

    private Samples() {}

    static Lattice lattice(int dimensions, int n, Integer... periodic) {
        Site size = new Site(n, dimensions > 1 ? n : 1, dimensions > 2 ? n : 1);
        return new Lattice(dimensions, size, Point.ZERO, 1, Set.of(periodic));
    }

    static Scene scene(Lattice lattice, Shape... bodies) {
        return new Scene(lattice, Stream.of(bodies).map(lattice::wrap).toList());
    }

    static List<Site> sites(Cells cells) {
        List<Site> sites = new ArrayList<>();
        cells.forEachRun((from, to, y, z) -> IntStream.range(from, to).forEach(x -> sites.add(new Site(x, y, z))));
        return sites;
    }

    /** The links of D2Q9 or D3Q27. */
    static List<Site> offsets(int dimensions) {
        return IntStream.range(0, 27)
                .filter(i -> i != 13 && (dimensions == 3 || i / 9 == 1))
                .mapToObj(i -> new Site(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1))
                .toList();
    }

    /** A box whose faces are each divided into n × n squares, of two triangles each. */
    static List<List<Point>> box(Point min, Point max, int n) {
        List<List<Point>> mesh = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            mesh.addAll(face(face, n));
        }
        return mapped(mesh, Affine.scaling(max.minus(min)).then(Affine.translation(min))::position);
    }

    /** One of the six faces of the unit cube. */
    static List<List<Point>> face(int face, int n) {
        int u = (face / 2 + 2 - face % 2) % 3;
        int v = (face / 2 + 1 + face % 2) % 3;
        Point base = Point.ZERO.with(face / 2, face % 2);
        List<List<Point>> mesh = new ArrayList<>();
        for (int i = 0; i < n * n; i++) {
            Point a = base.with(u, (double) (i % n) / n).with(v, (double) (i / n) / n);
            Point b = a.with(u, (i % n + 1.0) / n);
            Point c = b.with(v, (i / n + 1.0) / n);
            mesh.add(List.of(a, b, c));
            mesh.add(List.of(a, c, a.with(v, c.get(v))));
        }
        return mesh;
    }

    static List<List<Point>> sphere(Point centre, double radius, int n) {
        return mapped(
                box(Point.all(-1), Point.all(1), n),
                p -> centre.plus(p.normalised().times(radius)));
    }

    static List<List<Point>> mapped(List<List<Point>> mesh, UnaryOperator<Point> map) {
        return new ArrayList<>(mesh.stream()
                .map(triangle -> triangle.stream().map(map).toList())
                .toList());
    }

    static List<List<Point>> flipped(List<List<Point>> mesh, double share) {
        Random random = new Random(1);
        return mesh.stream()
                .map(t -> random.nextDouble() < share ? t.reversed() : t)
                .toList();
    }

    static List<List<Point>> both(List<List<Point>> first, List<List<Point>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static Mesh mesh(List<List<Point>> mesh) {
        Triangles triangles = new Triangles();
        for (List<Point> t : mesh) {
            triangles.add(IntStream.range(0, 9)
                    .mapToDouble(i -> t.get(i / 3).get(i % 3))
                    .toArray());
        }
        return new Mesh(triangles);
    }

    static String textStl(List<List<Point>> mesh) {
        StringBuilder text = new StringBuilder("solid part\n");
        for (List<Point> triangle : mesh) {
            text.append("facet normal 0 0 0\n outer loop\n");
            triangle.forEach(p -> text.append("  vertex " + p.x() + " " + p.y() + " " + p.z() + "\n"));
            text.append(" endloop\nendfacet\n");
        }
        return text + "endsolid part\n";
    }

    static byte[] binaryStl(List<List<Point>> mesh, String header, int trailing) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * mesh.size() + trailing).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(StandardCharsets.UTF_8)).position(80).putInt(mesh.size());
        for (List<Point> triangle : mesh) {
            bytes.put(new byte[12]);
            triangle.forEach(
                    p -> bytes.putFloat((float) p.x()).putFloat((float) p.y()).putFloat((float) p.z()));
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    static byte[] npy(String type, boolean fortran, String shape, byte[] values) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + "), }\n";
        return ByteBuffer.allocate(10 + header.length() + values.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1))
                .put(values)
                .array();
    }

    static GeometryFile read(Path file) {
        return GeometryFile.read(file, ScanOptions.DEFAULT, READERS);
    }
}
