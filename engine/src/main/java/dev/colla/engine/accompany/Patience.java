package dev.colla.engine.accompany;

/** What is done about a solo onset that has not come yet. */
interface Patience {
    double FOR_EVER = Double.POSITIVE_INFINITY;

    /** Nothing that is written with or after an onset sounds before its key. */
    Patience ENDLESS = new Patience() {
        @Override
        public double margin(int onset, double delay) {
            return FOR_EVER;
        }

        @Override
        public double beforeGivingUp(int played, int onset) {
            return FOR_EVER;
        }
    };

    /** How long after an onset's forecast its notes should be heard, if they are sent so long ahead of being heard. */
    double margin(int onset, double delay);

    /**
     * How long after its forecast an onset is taken to have been left out.
     *
     * @param played the latest onset that was played; those between have been given up
     */
    double beforeGivingUp(int played, int onset);
}
