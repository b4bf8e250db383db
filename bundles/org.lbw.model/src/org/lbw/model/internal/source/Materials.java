package org.lbw.model.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Common materials, whose properties formulas call by name, as in {@code viscosity(water)}. All values are in SI. */
public final class Materials {
    /** A function of a material. */
    public enum Property {
        DENSITY("kg/m^3", Material::density),
        /** Kinematic, as the settings of a flow take it. */
        VISCOSITY("m^2/s", material -> material.viscosity() / material.density()),
        DYNAMIC_VISCOSITY("Pa*s", Material::viscosity),
        CONDUCTIVITY("W/(m*K)", Material::conductivity),
        HEAT_CAPACITY("J/(kg*K)", Material::heatCapacity),
        HEAT_DIFFUSIVITY("m^2/s", material -> material.conductivity() / (material.density() * material.heatCapacity()));

        private final String unit;
        private final ToDoubleFunction<Material> value;

        Property(String unit, ToDoubleFunction<Material> value) {
            this.unit = unit;
            this.value = value;
        }

        public static Optional<Property> named(String function) {
            return Arrays.stream(values())
                    .filter(one -> one.function().equals(function))
                    .findFirst();
        }

        /** Its name in formulas. */
        public String function() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String unit() {
            return unit;
        }

        /** NaN for the viscosity of a solid. */
        public double of(Material material) {
            return value.applyAsDouble(material);
        }

        /** The materials that have it. */
        public List<Material> materials() {
            return ALL.stream().filter(material -> !Double.isNaN(of(material))).toList();
        }
    }

    /**
     * A material in one state. The manual's page on automatic settings and materials names the sources.
     *
     * @param viscosity dynamic; NaN for a solid
     * @param heatCapacity per mass, at constant pressure
     */
    public record Material(
            String name,
            String description,
            double density,
            double viscosity,
            double conductivity,
            double heatCapacity) {}

    private static final double SOLID = Double.NaN;

    private static final List<Material> ALL = List.of(
            new Material("water", "Water at 20 °C", 998.2, 1.002e-3, 0.598, 4184),
            new Material("air", "Dry air at 20 °C and 1 atm", 1.204, 1.82e-5, 0.0259, 1006),
            new Material("blood", "Human blood at 37 °C, at high shear rates", 1050, 3.45e-3, 0.52, 3617),
            new Material("glycerol", "Pure glycerol at 20 °C", 1261, 1.412, 0.286, 2386),
            new Material("oil", "Unused engine oil at 27 °C", 884.1, 0.486, 0.145, 1909),
            new Material("aluminium", "Pure aluminium at 27 °C", 2702, SOLID, 237, 903),
            new Material("copper", "Pure copper at 27 °C", 8933, SOLID, 401, 385),
            new Material("steel", "Plain carbon steel at 27 °C", 7854, SOLID, 60.5, 434),
            new Material("stainless_steel", "Stainless steel 304 at 27 °C", 7900, SOLID, 14.9, 477),
            new Material("silicon", "Silicon at 27 °C", 2330, SOLID, 148, 712),
            new Material("glass", "Soda-lime glass at 27 °C", 2500, SOLID, 1.4, 750),
            new Material("concrete", "Stone concrete at 27 °C", 2300, SOLID, 1.4, 880));

    private Materials() {}

    public static List<Material> all() {
        return ALL;
    }

    /** In any letter case. */
    public static Optional<Material> named(String name) {
        return ALL.stream()
                .filter(material -> material.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
