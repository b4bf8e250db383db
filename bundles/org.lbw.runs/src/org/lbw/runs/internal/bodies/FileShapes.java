package org.lbw.runs.internal.bodies;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.internal.files.GeometryFile;
import org.lbw.geometry.internal.shapes.Affine;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.Image;
import org.lbw.model.Mesh;
import org.lbw.model.Voxels;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Problem;

/** The shapes that come from files. A case with fewer dimensions than the file gets its middle section. */
record FileShapes(Formulas formulas, int dimensions, Consumer<Problem> warnings) {
    Shape mesh(Mesh mesh) {
        Shape shape = read(mesh, Literals.MESH__FILE, ReadOptions.DEFAULT);
        return placed(shape, mesh, Literals.MESH__SCALE, Literals.MESH__ORIGIN);
    }

    Shape image(Image image) {
        OptionalDouble threshold = formulas.optionalNumber(image, Literals.IMAGE__THRESHOLD);
        Shape shape =
                read(image, Literals.IMAGE__FILE, new ReadOptions(List.of(), "", "", threshold, image.isInvert()));
        return placed(shape, image, Literals.IMAGE__PIXEL_SIZE, Literals.IMAGE__ORIGIN);
    }

    Shape voxels(Voxels voxels) {
        List<Integer> size = Formulas.isGiven(voxels, Literals.VOXELS__SIZE)
                ? Arrays.stream(formulas.numbers(voxels, Literals.VOXELS__SIZE))
                        .mapToObj(count -> (int) Math.rint(count))
                        .toList()
                : List.of();
        ReadOptions options = new ReadOptions(
                size,
                voxels.getOrder().getLiteral(),
                voxels.getType().getLiteral() + (voxels.isBigEndian() ? "be" : ""),
                formulas.optionalNumber(voxels, Literals.VOXELS__THRESHOLD),
                voxels.isInvert());
        Shape shape = read(voxels, Literals.VOXELS__FILE, options);
        return placed(shape, voxels, Literals.VOXELS__VOXEL_SIZE, Literals.VOXELS__ORIGIN);
    }

    private Shape read(EObject element, EAttribute attribute, ReadOptions options) {
        if (!(element.eGet(attribute) instanceof String name) || name.isBlank()) {
            throw new InputException(element, attribute, "the shape has no file.", "Name one, relative to the case.");
        }
        try {
            GeometryFile file = GeometryFiles.read(CaseFiles.resolve(element, name), options);
            file.warnings()
                    .forEach(text -> warnings.accept(
                            Problem.warning(element, attribute, text, "").ofKind("geometry")));
            return file.shape();
        } catch (GeometryException e) {
            String message = String.valueOf(e.getMessage());
            int end = message.lastIndexOf(". ") + 1;
            throw end == 0
                    ? new InputException(element, attribute, message, "")
                    : new InputException(element, attribute, message.substring(0, end), message.substring(end + 1));
        }
    }

    private Shape placed(Shape shape, EObject element, EAttribute scaleAttribute, EAttribute originAttribute) {
        double scale = formulas.number(element, scaleAttribute);
        Point origin = Point.padded(formulas.numbers(element, originAttribute), 0);
        for (int axis = dimensions; axis < 3; axis++) {
            double middle = shape.bounds().centre().get(axis);
            origin = origin.with(axis, Double.isFinite(middle) ? -scale * middle : 0);
        }
        return shape.transformed(Affine.scaling(Point.all(scale)).then(Affine.translation(origin)));
    }
}
