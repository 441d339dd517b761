package dev.colla.app.page;

/** Writes the places of one score as the page's {@code Place}, which names a note by its index in its part. */
final class PlaceJson {
    private record Body(
            int bar,
            double quarter,
            String state,
            double tempo,
            int transposition,
            int pitch,
            boolean mistake,
            int part,
            int note,
            double confidence,
            double millis,
            List<Integer> awaited,
            int beat,
            boolean end) {}

    private final Score score;
    private final IdentityHashMap<Note, Integer> indices = new IdentityHashMap<>();

    PlaceJson(Score score) {
        this.score = score;
        for (Part part : score.parts()) {
            for (int i = 0; i < part.notes().size(); i++) {
                indices.put(part.notes().get(i), i);
            }
        }
    }

    String message(PlaceReport place) {
        return Json.message(
                "place",
                new Body(
                        place.bar(),
                        place.quarter(),
                        place.state().name().toLowerCase(Locale.ROOT),
                        place.quartersPerMinute(),
                        place.transposition(),
                        place.pitch(),
                        place.mistake(),
                        place.part(),
                        indices.getOrDefault(place.note(), -1),
                        place.confidence(),
                        place.nanos() / 1e6,
                        place.awaited(),
                        place.beat(score),
                        place.isEnd(score)));
    }
}
