package org.lbw.model.quantity;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lbw.model.internal.source.Spelling;

/**
 * The unit symbols. The common ones, and those that Indriya lacks, are here, so that a run does not wait for the
 * library to start; any other is looked up in it.
 */
final class UnitTable {
    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();
    private static final Set<String> PREFIXABLE = new HashSet<>();
    private static final Map<Dimension, String> NAMES = new HashMap<>();
    private static final Set<String> FAHRENHEIT = Set.of("degF", "°F");
    private static final String PREFIXES = "fpnuµμmcdhkMGT";
    private static final double[] PREFIX_FACTORS = {
        1e-15, 1e-12, 1e-9, 1e-6, 1e-6, 1e-6, 1e-3, 1e-2, 1e-1, 1e2, 1e3, 1e6, 1e9, 1e12
    };

    static {
        UNITS.put("1", new Unit("1", 1, Dimension.NONE));
        for (String base : List.of("kg", "m", "s", "A", "K", "mol", "cd")) {
            UNITS.put(base, new Unit(base, 1, Dimension.base(base)));
        }
        define("g", 1e-3, "kg");
        define("rad", 1, "1");
        define("Hz", 1, "1/s");
        define("N", 1, "kg*m/s^2");
        define("Pa", 1, "N/m^2");
        define("J", 1, "N*m");
        define("W", 1, "J/s");
        define("C", 1, "A*s");
        define("V", 1, "W/A");
        define("F", 1, "C/V");
        define("T", 1, "V*s/m^2");
        define("L l", 1e-3, "m^3");
        define("bar", 1e5, "Pa");
        define("P", 0.1, "Pa*s");
        define("St", 1e-4, "m^2/s");
        // A darcy passes 1 cm/s of a fluid of 1 cP under 1 atm/cm.
        define("darcy D", 1e-7 / 101_325, "m^2");
        define("eV", 1.602176634e-19, "J");
        // The conventional metre of mercury: 13,595.1 kg/m³ under 9.80665 m/s². So mmHg and cmHg are prefixed forms.
        define("mHg", 133_322.387415, "Pa");
        // A pound of 0.45359237 kg under 9.80665 m/s², on a square inch.
        define("psi", 0.45359237 * 9.80665 / (0.0254 * 0.0254), "Pa");
        PREFIXABLE.addAll(UNITS.keySet());
        PREFIXABLE.removeAll(List.of("1", "kg"));
        UNITS.put("mmHg", prefixed("mmHg").orElseThrow());
        for (String symbol : List.of("degC", "°C", "℃", "Celsius")) {
            UNITS.put(symbol, new Unit(symbol, 1, Dimension.base("K"), 273.15));
        }
        define("deg °", Math.PI / 180, "1");
        define("%", 0.01, "1");
        define("min", 60, "s");
        define("h", 3600, "s");
        define("rpm", Math.PI / 30, "1/s");
        define("atm", 101_325, "Pa");
        define("in", 0.0254, "m");
        define("ft", 0.3048, "m");
        define("angstrom Å", 1e-10, "m");
        // Constants, which serve as units: exact in the SI of 2019, but for me and eps0 (CODATA 2022).
        define("e", 1.602176634e-19, "C");
        define("kB", 1.380649e-23, "J/K");
        define("hbar", 6.62607015e-34 / (2 * Math.PI), "J*s");
        define("me", 9.1093837139e-31, "kg");
        define("eps0", 8.8541878188e-12, "F/m");
        for (String name : "N Pa J W C V F N/m N/m^3 Pa*s J/K J*s W/m W/m^2 W/m^3 W/(m*K) V/m F/m C/m C/m^2 C/m^3"
                .split(" ", -1)) {
            NAMES.putIfAbsent(new UnitParser(name, UnitTable::find).parse().dimension(), name);
        }
    }

    private UnitTable() {}

    private static void define(String symbols, double factor, String in) {
        Dimension dimension = new UnitParser(in, UnitTable::find).parse().dimension();
        for (String symbol : symbols.split(" ", -1)) {
            UNITS.put(symbol, new Unit(symbol, factor, dimension));
        }
    }

    /** The customary name of a dimension's SI unit, where that is not made of base units. */
    static Optional<String> nameOf(Dimension dimension) {
        return Optional.ofNullable(NAMES.get(dimension));
    }

    static Unit find(String symbol) {
        if (FAHRENHEIT.contains(symbol)) {
            throw new IllegalArgumentException("degrees Fahrenheit are not known: use degC or K");
        }
        return Optional.ofNullable(UNITS.get(symbol))
                .or(() -> prefixed(symbol))
                .or(() -> LibraryUnits.find(symbol))
                .or(() -> micro(symbol))
                .orElseThrow(() -> new IllegalArgumentException("there is no unit " + Spelling.quote(symbol)
                        + Spelling.nearest(symbol, UNITS.keySet())
                                .map(near -> " (the nearest is '" + near + "')")
                                .orElse("")));
    }

    /** Micro goes with any unit that starts at zero and has no prefix yet, however it is spelled. */
    private static Optional<Unit> micro(String symbol) {
        String rest = symbol.substring(1);
        if ("uµμ".indexOf(symbol.charAt(0)) < 0 || rest.isEmpty() || rest.equals("kg")) {
            return Optional.empty();
        }
        return Optional.ofNullable(UNITS.get(rest))
                .filter(unit -> unit.offset() == 0)
                .map(unit -> new Unit(symbol, unit.toSi(1e-6), unit.dimension()))
                .or(() -> LibraryUnits.find("µ" + rest));
    }

    private static Optional<Unit> prefixed(String symbol) {
        int prefix = PREFIXES.indexOf(symbol.charAt(0));
        return Optional.ofNullable(UNITS.get(symbol.substring(1)))
                .filter(unit -> prefix >= 0 && PREFIXABLE.contains(unit.symbol()))
                .map(unit -> new Unit(symbol, unit.toSi(PREFIX_FACTORS[prefix]), unit.dimension()));
    }
}
