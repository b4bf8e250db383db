package org.lbw.model.quantity;

import java.util.Map;
import java.util.Optional;
import javax.measure.UnitConverter;
import javax.measure.format.MeasurementParseException;
import tech.units.indriya.format.SimpleUnitFormat;
import tech.units.indriya.function.Calculus;
import tech.units.indriya.function.DefaultNumberSystem;
import tech.units.indriya.unit.UnitDimension;

/** The units that Indriya knows. Loading this class starts the library. */
final class LibraryUnits {
    private static final Map<javax.measure.Dimension, String> BASES = Map.of(
            UnitDimension.MASS, "kg",
            UnitDimension.LENGTH, "m",
            UnitDimension.TIME, "s",
            UnitDimension.ELECTRIC_CURRENT, "A",
            UnitDimension.TEMPERATURE, "K",
            UnitDimension.AMOUNT_OF_SUBSTANCE, "mol",
            UnitDimension.LUMINOUS_INTENSITY, "cd");

    static {
        // Left alone, Indriya asks the ServiceLoader, which finds nothing under OSGi.
        Calculus.setCurrentNumberSystem(new DefaultNumberSystem());
    }

    private LibraryUnits() {}

    static Optional<Unit> find(String symbol) {
        try {
            return convert(symbol, SimpleUnitFormat.getInstance().parse(symbol));
        } catch (MeasurementParseException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static <Q extends javax.measure.Quantity<Q>> Optional<Unit> convert(
            String symbol, javax.measure.Unit<Q> unit) {
        UnitConverter toSi = unit.getConverterTo(unit.getSystemUnit());
        if (toSi.convert(0.0) != 0) {
            return Optional.empty();
        }
        Map<? extends javax.measure.Dimension, Integer> product =
                unit.getDimension().getBaseDimensions();
        Map<? extends javax.measure.Dimension, Integer> powers =
                product == null ? Map.of(unit.getDimension(), 1) : product;
        Dimension dimension = BASES.entrySet().stream()
                .map(base -> Dimension.base(base.getValue()).pow(powers.getOrDefault(base.getKey(), 0)))
                .reduce(Dimension.NONE, Dimension::times);
        return Optional.of(new Unit(symbol, toSi.convert(1.0), dimension));
    }
}
