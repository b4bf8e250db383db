package org.lbw.ui.live.internal.plot;

/** What a plot view shows. */
sealed interface Subject {
    String label();

    /** The subjects that come from the series, and the line drawn in a field view. */
    enum Usual implements Subject {
        HISTORY("Against time"),
        SPECTRUM("Spectrum"),
        PROFILE("Drawn line");

        private final String label;

        Usual(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** A result that is a curve. */
    record Named(String label) implements Subject {}
}
